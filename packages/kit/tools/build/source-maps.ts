import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'

/** Writes source maps beside the build, in `dist-maps/`: an error tracker can have them, and no server can serve them. */
export function unservedSourceMaps(): Plugin {
  return {
    name: 'unserved-source-maps',
    config: () => ({ build: { sourcemap: 'hidden' } }),
    writeBundle({ dir = 'dist' }, bundle) {
      rmSync(`${dir}-maps`, { recursive: true, force: true })
      for (const file of Object.keys(bundle).filter((name) => name.endsWith('.map'))) {
        const target = join(`${dir}-maps`, file)
        mkdirSync(dirname(target), { recursive: true })
        renameSync(join(dir, file), target)
      }
    },
  }
}
