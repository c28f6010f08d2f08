import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { parseSync } from 'vite'
import { folders, layers, unitOf, units } from './units.js'

/** @typedef {{ path: string, layer: string, feature: string | undefined, file: string }} Place */

const testSupport = /\.(test|stories|mother)(\.tsx?)?$/

/**
 * Why a file may not make an import, if it may not.
 * @param {{ src: string, importer: string, specifier: string, isTypeOnly: boolean }} anImport
 * @returns {string | undefined}
 */
export function refusal({ src, importer, specifier, isTypeOnly }) {
  const kit = join(src, '../packages/kit') + sep
  if (importer.startsWith(kit)) return refuseProject(kit, importer, specifier)

  const from = placeOf(src, importer)
  const to = targetOf(src, importer, specifier)
  if (!to || from.layer === '..' || testSupport.test(importer)) return undefined

  if (to.layer === '..' && from.layer !== 'testing') {
    return 'The app may not import from outside src. Move what both need into src/core.'
  }
  if (testSupport.test(to.path) && from.layer !== 'testing') {
    return 'Only tests and stories may import test code.'
  }
  if (to.feature && to.feature !== from.feature) return refuseOtherFeature(src, from, to)
  if (to.layer !== from.layer) return refuseOtherLayer(from, to)
  return from.feature ? refuseUnit(from, to, isTypeOnly) : undefined
}

/**
 * This holds for the kit's tests too.
 * @param {string} kit @param {string} importer @param {string} specifier
 */
function refuseProject(kit, importer, specifier) {
  const isOutside =
    /^[./]/.test(specifier) && !`${resolve(dirname(importer), specifier)}${sep}`.startsWith(kit)
  return isOutside || specifier.startsWith('@/')
    ? "The kit may import nothing of a project's. Take it as an argument or a service. Import core as '#core'."
    : undefined
}

/** @param {Place} from @param {Place} to */
function refuseOtherLayer(from, to) {
  if (to.layer === 'api' && !(from.feature && unitOf(from.file) === 'gateway')) {
    return "Only gateways may import api. Map its model to an entity of the app's own there."
  }
  if (to.layer === 'memory' && !from.file.endsWith('.in-memory')) {
    return 'Only a *.in-memory.ts gateway may import memory, which a remote build must not hold.'
  }
  // The design system has words of its own.
  if (from.layer === 'ui' && to.layer === 'core' && to.file.startsWith('text/')) return undefined
  const rule = layers[from.layer]
  if (rule && !rule.mayImport.includes(to.layer)) {
    return `${from.layer} may not import ${to.layer}. ${rule.instead}`
  }
  if (from.feature && to.layer === 'ui' && unitOf(from.file) !== 'view') {
    return 'In a feature, only views import ui. Return strings and flags, and let the view draw them.'
  }
  return undefined
}

/** @param {string} src @param {Place} from @param {Place} to */
function refuseOtherFeature(src, from, to) {
  const wrongLayer = from.feature ? undefined : refuseOtherLayer(from, to)
  if (wrongLayer) return wrongLayer
  if (from.layer === 'memory') {
    // An index would lead back here, through the feature's in-memory gateway.
    return /^entities\/|\.sample$/.test(to.file)
      ? undefined
      : "memory may import only a feature's entities and samples."
  }
  if (to.file !== 'index' && from.layer !== 'testing') {
    return `Export it from the feature's index.ts, and import it from '@/features/${to.feature}'.`
  }
  const circle = from.feature && to.feature && routeBetween(src, [to.feature], from.feature)
  if (!circle) return undefined
  return `Features may not import each other in a circle: ${[from.feature, ...circle].join(' → ')}. Compose them in app/routes.`
}

/** @param {Place} from @param {Place} to @param {boolean} isTypeOnly */
function refuseUnit(from, to, isTypeOnly) {
  if (from.file === 'index') return undefined
  if (to.file === 'index') return "A feature's index.ts is for others. Import the file itself."

  const [importer, imported] = [unitOf(from.file), unitOf(to.file)]
  const rule = importer && units[importer]
  if (!rule || !imported) {
    return `${rule ? to.file : from.file} is no unit. Move it into one of: ${Object.keys(folders).join(', ')}.`
  }

  const roles = [
    imported,
    to.file === `${from.file}.${imported}` && `own ${imported}`,
    isTypeOnly && `${imported} type`,
    to.file.endsWith('.gateway') && 'gateway factory',
    imported === 'use case' && holdsOnlyQueries(to.path) && 'query',
  ]
  if (rule.mayImport.some((role) => roles.includes(role))) return undefined
  return `This ${importer} may not import that ${imported}; it may import: ${rule.mayImport.join(', ')}. ${rule.instead}`
}

/** @param {string} path */
function holdsOnlyQueries(path) {
  const code = existsSync(`${path}.ts`) ? readFileSync(`${path}.ts`, 'utf8') : ''
  return /\bquery[(<]/.test(code) && !/\bcommand[(<]/.test(code)
}

/**
 * The chain of imports that leads from the last feature of `trail` to `goal`, if there is one.
 * @param {string} src @param {string[]} trail @param {string} goal
 * @returns {string[] | undefined}
 */
function routeBetween(src, trail, goal, seen = new Set(trail)) {
  const last = trail.at(-1) ?? ''
  if (last === goal) return trail
  return featuresImportedBy(src, last)
    .map((next) => (seen.has(next) ? undefined : routeBetween(src, [...trail, next], goal, seen.add(next))))
    .find(Boolean)
}

/**
 * The other features that a feature's source imports.
 * @param {string} src @param {string} feature
 */
export function featuresImportedBy(src, feature) {
  const folder = join(src, 'features', feature)
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  const imported = names
    .filter((name) => /\.tsx?$/.test(name) && !testSupport.test(name))
    .flatMap((name) => featuresImportedIn(src, join(folder, name)))
  return [...new Set(imported)].filter((other) => other !== feature)
}

/**
 * The features that one file imports.
 * @param {string} src @param {string} file
 */
export function featuresImportedIn(src, file) {
  return specifiersIn(file).flatMap((specifier) => targetOf(src, file, specifier)?.feature ?? [])
}

/** By a file's text. @type {Map<string, string[]>} */
const knownSpecifiers = new Map()

/** What a file imports, at once or later, and what it exports from. @param {string} file */
function specifiersIn(file) {
  const code = readFileSync(file, 'utf8')
  const known = knownSpecifiers.get(code)
  if (known) return known

  const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module
  const specifiers = [
    ...[...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
      ({ moduleRequest }) => moduleRequest?.value ?? [],
    ),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => code.slice(start + 1, end - 1)),
  ]
  knownSpecifiers.set(code, specifiers)
  return specifiers
}

/** @param {string} src @param {string} importer @param {string} specifier */
function targetOf(src, importer, specifier) {
  // What lies in the kit counts as core, so that the design system stays free of it.
  const [, inKit] = /^@clean-react-starter\/kit(?:\/core)?(\/.*|$)/.exec(specifier) ?? []
  if (inKit !== undefined) return placeOf(src, join(src, 'core', inKit))
  if (specifier.startsWith('@/')) return placeOf(src, resolve(src, specifier.slice(2)))
  return specifier.startsWith('.') ? placeOf(src, resolve(dirname(importer), specifier)) : undefined
}

/** @param {string} src @param {string} file @returns {Place} */
function placeOf(src, file) {
  const path = file.replace(/\.[jt]sx?$/, '')
  const [layer = '', feature, ...rest] = relative(src, path).split(sep)
  if (layer !== 'features') return { path, layer, feature: undefined, file: [feature, ...rest].join('/') }
  return { path, layer, feature, file: rest.join('/') || 'index' }
}
