// A team's own files are not touched. So what they import must still be found, under the name that they use.
import { firstUsePackages } from '../../packages/kit/tools/cli/first-use.js'
import { kitManifest } from '../../packages/kit/tools/cli/home.js'
import { isInKit, kitPlace } from '../create/places.js'
import { importsIn, isCode, targetOf } from './imports.js'
import { parseJson } from './merge.js'
import { read } from './plan.js'

/** @typedef {import('./plan.js').Change} Change */

/**
 * Leaves a line that leads to the kit in place of each file that has moved there and is still imported. And it keeps
 * each dependency that the release has dropped, but that the project still imports.
 * @param {readonly Change[]} changes @param {Omit<import('./plan.js').Ground, 'next'>} ground
 * @returns {Change[]}
 */
export function keepImportsWorking(changes, { project, own, moves }) {
  const written = new Map(changes.flatMap(({ path, content }) => (content ? [[path, content]] : [])))
  const gone = new Set(changes.flatMap(({ from }) => (from && !written.has(from) ? from : [])))
  const imports = [...new Set([...own, ...written.keys()])]
    .filter((file) => isCode(file) && !gone.has(file) && !isInKit(file))
    .flatMap((file) =>
      importsIn(file, written.get(file) ?? read(project, file) ?? Buffer.alloc(0)).map((specifier) => ({
        file,
        specifier,
      })),
    )

  const places = new Map([
    ...moves,
    ...changes.flatMap(({ from, path }) =>
      from && from !== path ? [/** @type {const} */ ([from, path])] : [],
    ),
  ])
  const stillImported = imports
    // These find the kit by themselves.
    .filter(({ specifier }) => !/^@\/(core|testing|devtools)\b/.test(specifier))
    .flatMap(({ file, specifier }) => targetOf(file, specifier, gone) ?? [])
  const forwards = [...new Set(stillImported)].flatMap((path) => {
    const now = places.get(path) ?? ''
    const content = Buffer.from(`export * from '${kitManifest.name}${now.slice(kitPlace.length)}'\n`)
    return isInKit(now) ? [/** @type {Change} */ ({ path, kind: 'forwarded', from: path, content })] : []
  })

  /** @param {string} name */
  const isImported = (name) =>
    !firstUsePackages.has(name) && imports.some(({ specifier }) => `${specifier}/`.startsWith(`${name}/`))
  const rest = changes.filter(
    ({ kind, path }) => kind !== 'removed' || !forwards.some((other) => other.path === path),
  )
  return [
    ...rest.map((change) =>
      change.path === 'package.json' ? withDependencies(change, project, isImported) : change,
    ),
    ...forwards,
  ]
}

/** @param {Change} change @param {string} project @param {(name: string) => boolean} isImported */
function withDependencies(change, project, isImported) {
  const [old, manifest] = [read(project, change.path), change.content].map((text) =>
    parseJson(change.path, text ?? Buffer.from('{}')),
  )
  const listed = { ...manifest.dependencies, ...manifest.devDependencies }
  for (const kind of ['dependencies', 'devDependencies']) {
    const kept = Object.entries(old[kind] ?? {}).filter(([name]) => !listed[name] && isImported(name))
    const all = [...Object.entries(manifest[kind] ?? {}), ...kept]
    manifest[kind] = Object.fromEntries(all.toSorted(([a], [b]) => a.localeCompare(b, 'en')))
  }
  return { ...change, content: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) }
}
