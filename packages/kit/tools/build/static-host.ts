import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

/** Fits the build to a host that has no rules to set, such as GitHub Pages. */
export function forStaticHost(): Plugin {
  return {
    name: 'for-static-host',
    // Pages drops files that begin with "_", as the script of the route $id would.
    outputOptions: (options) => ({
      ...options,
      chunkFileNames: ({ name }) => `assets/${name.startsWith('_') ? 'chunk' : ''}[name]-[hash].js`,
    }),
    writeBundle({ dir = 'dist' }) {
      // This keeps any other such file. It is not enough alone: some publishing tools skip dotfiles.
      writeFileSync(join(dir, '.nojekyll'), '')
      // With no rewrites, this is what a deep link gets.
      copyFileSync(join(dir, 'index.html'), join(dir, '404.html'))
    },
  }
}
