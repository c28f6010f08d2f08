import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

/** Writes the app as 404.html too. A host with no rewrites, such as GitHub Pages, serves that for a deep link. */
export function appAsNotFoundPage(): Plugin {
  return {
    name: 'app-as-not-found-page',
    writeBundle: ({ dir = 'dist' }) => copyFileSync(join(dir, 'index.html'), join(dir, '404.html')),
  }
}
