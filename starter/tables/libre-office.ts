import { execFileSync, spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

const packages = ['libreoffice-calc', 'python3-uno']

export function installLibreOffice(): void {
  if (spawnSync('dpkg', ['-s', ...packages]).status === 0) return
  const aptGet = (...args: string[]): unknown =>
    execFileSync(process.getuid?.() === 0 ? 'env' : 'sudo', [
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...args,
    ])
  aptGet('update')
  aptGet('install', '-y', '--no-install-recommends', ...packages)
}

/** What a person does in the spreadsheet. */
export interface Session {
  readonly locale: 'de-DE' | 'en-US'
  readonly from: string
  readonly to: string
  /** What they type, by the cell's name. */
  readonly typed: Readonly<Record<string, string>>
  /** The cells that they look at first. */
  readonly looked: readonly string[]
}

/** Opens a CSV file in LibreOffice, types into it, and saves it. It gives what the file had shown. */
export function editInLibreOffice(session: Session): {
  formulas: number
  cells: Record<string, [type: string, text: string]>
} {
  const input = JSON.stringify(session)
  return JSON.parse(
    execFileSync('/usr/bin/python3', [resolve('starter/tables/libre-office.py')], {
      input,
      encoding: 'utf8',
    }),
  )
}
