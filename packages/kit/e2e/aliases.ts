import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { codeFile } from '../tools/cli/home.js'

/**
 * Writes a tsconfig with `@/core` and the other aliases as full paths, and gives its path. Playwright reads tsconfig
 * files in its own way: it knows no `${configDir}`, and finds no package in the root of a workspace.
 */
export function tsconfigForPlaywright(): string {
  const base = readFileSync(codeFile('tsconfig.base.json'), 'utf8').replaceAll(/^\s*\/\/.*/gm, '')
  const { paths, ...options }: { paths: Record<string, string[]> } = JSON.parse(base).compilerOptions
  const inFull = (place: string): string =>
    resolve(
      codeFile(''),
      place.replace('${configDir}', () => process.cwd()),
    )
  const full = Object.entries(paths).map(([alias, places]) => [alias, places.map(inFull)])
  const content = JSON.stringify({ compilerOptions: { ...options, paths: Object.fromEntries(full) } })

  const file = resolve('.tmp/playwright.tsconfig.json')
  // Every worker comes here too, while others read the file.
  if (!existsSync(file) || readFileSync(file, 'utf8') !== content) {
    mkdirSync('.tmp', { recursive: true })
    writeFileSync(file, content)
  }
  return file
}
