import { readFileSync } from 'node:fs'
import { minifySync, type Plugin, type Rolldown } from 'vite'

/** The scripts of each route, by its id, beyond those that every page has. */
export type ScriptsByRoute = ReadonlyMap<string, readonly string[]>

/** Lists each page's scripts in index.html, so that preload.js can ask for them beside the shell's. */
export function deepLinks(): Plugin {
  let base = '/'
  let script = ''
  let routeFiles = new Set<string>()
  return {
    name: 'deep-links',
    apply: 'build',
    // Vite would list them again in the shell's script, which would then grow with every page.
    config: () => ({
      build: {
        modulePreload: { resolveDependencies: (file, deps) => (routeFiles.has(file) ? [] : deps) },
      },
    }),
    generateBundle: {
      order: 'pre',
      handler(_options, bundle) {
        routeFiles = new Set(
          chunksIn(bundle)
            .filter(({ moduleIds }) => moduleIds.some(routeOf))
            .map(({ fileName }) => fileName),
        )
      },
    },
    configResolved: (config) => void (base = config.base),
    renderStart() {
      const { code } = minifySync('preload.js', readFileSync(new URL('preload.js', import.meta.url), 'utf8'))
      script = this.getFileName(this.emitFile({ type: 'asset', name: 'preload.js', source: code }))
    },
    transformIndexHtml(_html, { bundle = {} }) {
      const pages = pagesOf(scriptsByRoute(chunksIn(bundle)))
      // Pages share most of their scripts, so each is named once.
      const files = [...new Set(pages.flatMap(([, scripts]) => scripts))]
      const listed = pages.map(([path, scripts]) => [path, scripts.map((file) => files.indexOf(file))])
      const attrs = {
        async: true,
        fetchpriority: 'high',
        src: base + script,
        'data-base': base,
        'data-files': files.join(' '),
        'data-pages': listed.join(' '),
      }
      return [{ tag: 'script', attrs, injectTo: 'head' }]
    },
  }
}

const chunksIn = (bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk')

function scriptsByRoute(chunks: readonly Rolldown.OutputChunk[]): ScriptsByRoute {
  const imports = new Map(chunks.map((chunk) => [chunk.fileName, chunk.imports]))
  function withImports(files: readonly string[]): string[] {
    const found = new Set(files)
    for (const file of found) for (const other of imports.get(file) ?? []) found.add(other)
    return [...found]
  }
  const inShell = withImports(chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName))

  const routes = new Map<string, string[]>()
  for (const { fileName, moduleIds } of chunks) {
    for (const id of moduleIds.flatMap((module) => routeOf(module) ?? [])) {
      const scripts = withImports([fileName, ...(routes.get(id) ?? [])])
      routes.set(
        id,
        scripts.filter((file) => !inShell.includes(file)),
      )
    }
  }
  return routes
}

/** The id of the route whose page or loader the router's plugin has moved into this module. */
function routeOf(module: string): string | undefined {
  const [, file] = /^(.+)\?tsr-split=.*(component|loader)/.exec(module) ?? []
  return file && /createFileRoute\(\s*['"](.+?)['"]/.exec(readFileSync(file, 'utf8'))?.[1]
}

/** Each route's path with its scripts and its parents'. The first path that fits a URL is the router's choice. */
export function pagesOf(routes: ScriptsByRoute): [path: string, scripts: string[]][] {
  // An index route, whose id ends in a slash, comes before its parent, and /orders/new before /orders/$id.
  const rank = (id: string): number => id.split('$').length - (id.endsWith('/') ? 0.5 : 0)
  return [...routes.keys()]
    .toSorted((a, b) => rank(a) - rank(b))
    .map((id) => {
      const line = [...routes].filter(([other]) => other === id || id.startsWith(`${other}/`))
      return [pathOf(id), [...new Set(line.flatMap(([, scripts]) => scripts))]]
    })
}

/** `/_layout/(group)/orders_/$id` is `orders/$`. */
function pathOf(id: string): string {
  return id
    .split('/')
    .filter((segment) => /^[^_(]/.test(segment))
    .map((segment) => (segment.includes('$') ? '$' : encodeURIComponent(segment.replace(/_$/, ''))))
    .join('/')
}
