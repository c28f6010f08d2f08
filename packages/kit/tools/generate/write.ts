import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { removeWithEmptyFolders } from './remove/feature-files.js'
import type { Files } from './render.ts'

/** Writes files that are new: all of them, or none. */
export function writeAll(files: Files): void {
  const written: string[] = []
  try {
    for (const [file, code] of files) {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, code, { flag: 'wx' })
      written.push(file)
    }
  } catch (cause) {
    written.forEach(removeWithEmptyFolders)
    throw new Error(`Nothing was written. ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    })
  }
}
