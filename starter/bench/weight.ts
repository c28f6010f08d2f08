import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzippedKb } from '@clean-react-starter/kit/tools/bench/first-page.ts'

/** A build's index.html, and the scripts that it names, in gzipped kB. */
export function weightOfShell(dist: string): { kb: number; htmlKb: number } {
  const html = readFileSync(join(dist, 'index.html'), 'utf8')
  const kb = [...html.matchAll(/(?:src|href)="([^"]+\.js)"/g)]
    .map(([, file = '']) => gzippedKb(readFileSync(join(dist, file), 'utf8')))
    .reduce((sum, one) => sum + one, 0)
  return { kb, htmlKb: gzippedKb(html) }
}
