// The starter's own files: those of a checkout, or of a package that npm has made of one.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { filesIn } from '../../packages/kit/tools/generate/remove/feature-files.js'
import { packKit } from './pack-kit.js'

const starter = fileURLToPath(new URL('../..', import.meta.url))

/** npm leaves these out of a package, so carry.js puts them into `carriedFile`. */
export const unpackable = ['.gitignore', '.npmrc', 'package-lock.json']
export const carriedFile = 'starter/create/carried.json'

const isCheckout = unpackable.every((name) => existsSync(join(starter, name)))

/** @returns {{ files: Record<string, string>, kit: string }} */
function carried() {
  if (existsSync(join(starter, carriedFile))) {
    return JSON.parse(readFileSync(join(starter, carriedFile), 'utf8'))
  }
  throw new Error(
    'This copy of the starter was packed with its scripts switched off, so it has no lockfile. Use git clone.',
  )
}

/**
 * Every file of the starter, as its repository has them.
 * @returns {Map<string, string | Buffer>}
 */
export function starterFiles() {
  /** @type {string[]} */
  const entries = JSON.parse(readFileSync(join(starter, 'package.json'), 'utf8')).files
  const paths = [...entries, 'package.json', 'README.md', ...(isCheckout ? unpackable : [])]
    .flatMap((entry) => (statSync(join(starter, entry)).isDirectory() ? filesIn(starter, entry) : entry))
    .filter((path) => path !== carriedFile && !/\/(node_modules|dist|\.tmp)\/|\.tgz$/.test(path))

  /** @type {Map<string, string | Buffer>} */
  const files = new Map(isCheckout ? [] : Object.entries(carried().files))
  for (const path of paths) files.set(path, readFileSync(join(starter, path)))
  return files
}

/** The kit, packed. */
export const kitTarball = () => (isCheckout ? packKit(starter) : Buffer.from(carried().kit, 'base64'))
