// The kit runs from its TypeScript in packages/kit, and from the JavaScript in dist/ once it is packed.
import { readFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const codeFolder = resolve(fileURLToPath(import.meta.url), '../../..')

export const isPacked = basename(codeFolder) === 'dist'

/** The kit's own folder. It holds the sources, the templates and the manual, packed or not. */
export const kitFolder = isPacked ? dirname(codeFolder) : codeFolder

/** @type {{ name: string, version: string, engines: { node: string } }} */
export const kitManifest = JSON.parse(readFileSync(join(kitFolder, 'package.json'), 'utf8'))

/**
 * The file to run or import for one of the kit's sources.
 * @param {string} source Its path inside the kit.
 */
export const codeFile = (source) => join(codeFolder, isPacked ? source.replace(/\.tsx?$/, '.js') : source)

/**
 * A page of the manual, as a path that a terminal can open.
 * @param {string} page Such as `guides/tutorial.md`.
 */
export const manualPage = (page) => relative('.', join(kitFolder, 'docs', page))
