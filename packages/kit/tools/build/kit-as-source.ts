import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { normalizePath, type Plugin, searchForWorkspaceRoot } from 'vite'
import { codeFile, isPacked, kitFolder, kitManifest } from '../cli/home.js'
import { ownSettingsFile } from '../settings/load.ts'
import { kitAliases } from './aliases.ts'

/** What the kit's browser code imports. Vite does not look for imports inside node_modules by itself. */
const shared = [
  '@tanstack/react-query',
  '@tanstack/react-router',
  'lucide-react',
  'radix-ui',
  'react-dom',
  'react-dom/client',
  'react-hook-form',
  'tailwind-merge',
  'valibot',
  'zustand',
]
const kitOnly = ['@valibot/to-json-schema', 'oauth4webapi', 'papaparse']

/** Has Vite treat the kit as a part of the app, also where it lies in node_modules. */
export function kitAsSource(): Plugin {
  const packed = normalizePath(codeFile(''))

  return {
    name: 'kit-as-source',
    config: () => ({
      resolve: { tsconfigPaths: true, dedupe: ['react', 'react-dom'] },
      // Pre-bundled, it would miss the aliases and the constants of the build, and exist twice. Vite takes no
      // pattern here.
      optimizeDeps: {
        exclude: [kitManifest.name, ...kitAliases()],
        include: [...shared, ...kitOnly.map((name) => `${kitManifest.name} > ${name}`)],
      },
      server: { fs: { allow: [searchForWorkspaceRoot(process.cwd()), kitFolder] } },
    }),
    configResolved({ configFileDependencies }) {
      configFileDependencies.push(normalizePath(resolve(ownSettingsFile)))
    },
    // A build reads no package's source maps, and its own would end at the kit's JavaScript.
    load: {
      filter: { id: /\/dist\/.*\.js$/ },
      handler(id) {
        if (!isPacked || !id.startsWith(packed) || !existsSync(`${id}.map`)) return undefined
        const map: { sources: string[]; mappings: string } = JSON.parse(readFileSync(`${id}.map`, 'utf8'))
        const sources = map.sources.map((source) => resolve(dirname(id), source))
        const sourcesContent = sources.map((source) => readFileSync(source, 'utf8'))
        return { code: readFileSync(id, 'utf8'), map: { ...map, sources, sourcesContent } }
      },
    },
  }
}
