import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

/** Drops the comments and indents of the two scripts in public/. A minifier would write syntax that an old browser lacks. */
export function trimmedStartScripts(): Plugin {
  return {
    name: 'trimmed-start-scripts',
    writeBundle({ dir = 'dist' }) {
      for (const file of ['theme.js', 'start-failure.js'].map((name) => join(dir, name)).filter(existsSync)) {
        writeFileSync(file, readFileSync(file, 'utf8').replaceAll(/^\s*(\/\/.*\s*)*/gm, ''))
      }
    },
  }
}
