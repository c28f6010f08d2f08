import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { compilerOptions } from '../tools/build/aliases.ts'

/**
 * Writes a tsconfig with `@/core` and the other aliases as full paths, and gives its path. Playwright reads tsconfig
 * files in its own way: it knows no `${configDir}`, and finds no package in the root of a workspace.
 */
export function tsconfigForPlaywright(): string {
  const content = JSON.stringify({ compilerOptions: compilerOptions() })
  const file = resolve('.tmp/playwright.tsconfig.json')
  // Every worker comes here too, while others read the file.
  if (!existsSync(file) || readFileSync(file, 'utf8') !== content) {
    mkdirSync('.tmp', { recursive: true })
    writeFileSync(file, content)
  }
  return file
}
