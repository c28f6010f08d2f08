import { posix } from 'node:path'
import { isInKit, kitPlace } from '../create/places.js'

const specifiers = /(?<=(?:^\s*(?:import|export)\b[^'"`;=()]*?|\bimport\()['"])[^'"\s]+(?=['"])/gm

/** @param {string} path */
export const isCode = (path) => /\.[cm]?[jt]sx?$/.test(path)

/** @param {string} path @param {Buffer} content @returns {string[]} */
export const importsIn = (path, content) => (isCode(path) ? (content.toString().match(specifiers) ?? []) : [])

/** @param {string} importer @param {string} specifier */
function pathOf(importer, specifier) {
  if (specifier.startsWith('@/')) return `src/${specifier.slice(2)}`
  return specifier.startsWith('.') ? posix.join(posix.dirname(importer), specifier) : undefined
}

/**
 * The file that an import names, if it is one of these.
 * @param {string} importer @param {string} specifier @param {{ has(path: string): boolean }} files
 */
export function targetOf(importer, specifier, files) {
  const path = pathOf(importer, specifier)
  return path && ['', '.ts', '.tsx', '/index.ts'].map((end) => path + end).find((file) => files.has(file))
}

/**
 * Whether a file of the kit imports one of the project's.
 * @param {string} path @param {Buffer} content
 */
export function leavesKit(path, content) {
  return importsIn(path, content).some((specifier) => !isInKit(pathOf(path, specifier) ?? path))
}

/**
 * A file that moves into the kit, with its imports as they are written there. Both older versions get this before
 * a merge, so that the move alone is no conflict.
 * @param {Buffer} content
 * @param {{ from: string, path: string, moves: ReadonlyMap<string, string>, files: ReadonlySet<string> }} move
 */
export function withMovedImports(content, { from, path, moves, files }) {
  if (!isCode(path) || !isInKit(path) || isInKit(from)) return content

  const code = content.toString().replaceAll(specifiers, (specifier) => {
    const old = targetOf(from, specifier, files)
    if (!old) return specifier
    const now = moves.get(old) ?? old
    const bare = now.replace(/(\/index)?\.tsx?$/, '')
    if (specifier.startsWith('@/core') && isInKit(now)) return `#${bare.slice(kitPlace.length + 1)}`
    if (specifier.startsWith('@/') && !isInKit(now)) return specifier
    return posix.relative(posix.dirname(path), isCode(specifier) ? now : bare).replace(/^(?!\.)/, './')
  })
  return Buffer.from(code)
}
