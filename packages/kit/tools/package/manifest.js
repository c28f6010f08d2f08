// The kit's package.json points at its TypeScript, so that an edit shows at once. A packed one points at dist/.
import { existsSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'

/** Where a packed kit keeps the package.json that points at its sources. */
export const sourceManifest = 'package.source.json'

/** What dist/ holds as it is, beside the compiled code. */
export const isCopied = (/** @type {string} */ file) => /\.css$|\.d\.ts$|tsconfig\.base\.json$/.test(file)

/** @typedef {string | { types: string, default?: string }} Target */

/** @param {Target} target @returns {Target} */
function packedTarget(target) {
  if (typeof target !== 'string') return { types: target.types.replace('./', './dist/') }
  const inDist = target.replace('./', './dist/')
  if (isCopied(target)) return inDist
  const [, stem] = /^(.*)\.(?:tsx?|js)$/.exec(inDist) ?? []
  return stem ? { types: `${stem}.d.ts`, default: `${stem}.js` } : target
}

/** @param {{ bin: { kit: string }, imports: Record<string, Target>, exports: Record<string, Target> }} manifest */
export function packedManifest(manifest) {
  /** @param {Record<string, Target>} targets */
  const packed = (targets) =>
    Object.fromEntries(Object.entries(targets).map(([name, target]) => [name, packedTarget(target)]))
  const bin = { kit: manifest.bin.kit.replace('./', './dist/') }
  return { ...manifest, bin, imports: packed(manifest.imports), exports: packed(manifest.exports) }
}

/**
 * Makes a packed kit's folder a folder of sources again.
 * @param {string} folder
 */
export function unpack(folder) {
  rmSync(join(folder, 'dist'), { recursive: true, force: true })
  if (existsSync(join(folder, sourceManifest))) {
    renameSync(join(folder, sourceManifest), join(folder, 'package.json'))
  }
}
