import { createHash } from 'node:crypto'
import { firstUsePackages } from '../../packages/kit/tools/cli/first-use.js'
import { kitManifest } from '../../packages/kit/tools/cli/home.js'
import { kitPlace } from './places.js'

/** The devDependencies that only the checks in starter/ use, and those that a project gets when it first uses them. */
const leftOut = ['pnpm', 'publint', 'puppeteer-core', ...firstUsePackages.keys()]

export const tarballPlace = `vendor/clean-react-starter-kit-${kitManifest.version}.tgz`

/**
 * @typedef {Record<string, unknown>} Manifest A package.json, or its entry in a lockfile.
 * @typedef {Record<string, Manifest>} Locked The `packages` of a lockfile, by folder.
 */

/**
 * @template {Manifest} Given
 * @param {Given} manifest @param {Buffer | undefined} tarball
 * @returns {Given}
 */
export function withProjectPackages(manifest, tarball) {
  const kept = Object.entries(manifest.devDependencies ?? {}).filter(([name]) => !leftOut.includes(name))
  const kit = { [kitManifest.name]: `file:${tarball ? tarballPlace : kitPlace}` }
  return { ...manifest, devDependencies: { ...Object.fromEntries(kept), ...kit } }
}

/**
 * Leaves out the starter's own packages, and all that only they need.
 * @param {Locked} locked @param {Buffer | undefined} tarball
 * @returns {Locked}
 */
export function lockedForProject(locked, tarball) {
  /** @type {Locked} */
  const all = { ...locked, '': withProjectPackages(locked[''] ?? {}, tarball) }
  if (tarball) all[`node_modules/${kitManifest.name}`] = lockedTarball(locked[kitPlace] ?? {}, tarball)

  const needed = new Set(tarball ? [''] : ['', kitPlace])
  // A loop over a set also visits what is added on the way.
  for (const folder of needed) {
    for (const name of needsOf(all[folder] ?? {})) {
      const found = nearest(all, folder, name)
      if (found) needed.add(found)
    }
  }
  return Object.fromEntries(Object.entries(all).filter(([folder]) => needed.has(folder)))
}

/** @param {Manifest} folder @param {Buffer} tarball */
function lockedTarball({ name: _name, devDependencies: _forItsTests, version, ...rest }, tarball) {
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`
  return {
    version,
    resolved: `file:${tarballPlace}`,
    integrity,
    ...rest,
    bin: { kit: 'dist/tools/cli/main.js' },
  }
}

/**
 * npm installs no optional peer by itself.
 * @param {Manifest} manifest
 */
function needsOf(manifest) {
  /** @param {string} kind */
  const named = (kind) => Object.keys(manifest[kind] ?? {})
  /** @param {string} peer */
  const isOptional = (peer) => Object(manifest.peerDependenciesMeta)[peer]?.optional
  return [
    ...['dependencies', 'devDependencies', 'optionalDependencies'].flatMap(named),
    ...named('peerDependencies').filter((peer) => !isOptional(peer)),
  ]
}

/**
 * The folder in which Node finds `name` from `folder`.
 * @param {Locked} locked @param {string} folder @param {string} name
 * @returns {string | undefined}
 */
function nearest(locked, folder, name) {
  const inside = `${folder && `${folder}/`}node_modules/${name}`
  if (inside in locked) return inside
  if (!folder) return undefined
  return nearest(locked, folder.slice(0, Math.max(0, folder.lastIndexOf('/node_modules/'))), name)
}
