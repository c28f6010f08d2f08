import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cached } from '../../core/resource/cached.ts'
import { type Name, parseName } from './names.ts'
import { featuresIn } from './remove/feature-files.js'
import { fieldsIn } from './schema.ts'
import { allOf, callsOf, nameOf, type Node, parse } from './syntax.ts'

// Reads what a feature in the project is, so that new code can build on it.

/** What a template calls a feature and its entity. */
export interface Names {
  readonly feature: string
  readonly many: string
  readonly Many: string
  readonly entity: string
  readonly one: string
  readonly One: string
  readonly mother: string
}

export function namesOf(many: Name, entity: Name): Names {
  return {
    feature: many.kebab,
    many: many.camel,
    Many: many.pascal,
    entity: entity.kebab,
    one: entity.camel,
    One: entity.pascal,
    mother: `${/^([aeio]|u[np])/.test(entity.words) ? 'an' : 'a'}${entity.pascal}`,
  }
}

const parseOnce = cached(([file, code]: [string, string]) => parse(file, code))

/** The syntax trees of a feature's files, without its tests and views. It throws if there is no such feature. */
export function sourceOf(root: string, { kebab }: Name, folders = /^(?!views)/): Node[] {
  const folder = join(root, 'src/features', kebab)
  if (!existsSync(folder)) {
    throw new Error(`There is no feature "${kebab}". The features are: ${featuresIn(root).join(', ')}.`)
  }
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.ts$/.test(file) && folders.test(file))
    .map((file) => parseOnce([join(folder, file), readFileSync(join(folder, file), 'utf8')]))
}

/** A feature that is built on a plain resource, as a generated one is. */
export interface ResourceFeature extends Names {
  /** Whether each record has a page. */
  readonly hasPages: boolean
  /** For one that the API lists only by its parent: the field that holds the parent's id. */
  readonly owner?: string
  /** The file in entities/ that has its keys and its changes. */
  readonly storeFile: string
  /** Set if another feature can open its editor, with the field that takes a typed name, if any does. */
  readonly editor?: { readonly nameField: string | undefined }
}

/** Whether a feature's port lacks a method, as it does where its API has none. */
export function lacks(source: readonly Node[], verb: 'create' | 'update'): boolean {
  return allOf(source, 'TSInterfaceHeritage').some(
    (base) =>
      nameOf(base.expression) === 'Omit' && allOf(base, 'Literal').some(({ value }) => value === verb),
  )
}

export function resourceIn(root: string, feature: Name): ResourceFeature | undefined {
  const source = sourceOf(root, feature, /^entities|\.remote\.ts$/)
  const [One] = allOf(callsOf(source, 'recordKeys')[0]?.typeArguments, 'Identifier')
  if (!One) return undefined
  const names = namesOf(feature, parseName(One.name, 'type'))
  const isExported = (name: string): boolean =>
    allOf(sourceOf(root, feature, /^index\.ts$/), 'ExportSpecifier').some(
      ({ exported }) => nameOf(exported) === name,
    )
  const [[first, field] = []] = fieldsIn(source, names)
  const isText = field?.uses.some((used) => /^(text|anyText|longText|email|url)Field$/.test(used))
  const stores = sourceOf(root, feature, new RegExp(`^entities.${feature.kebab}\\.store`))
  return {
    ...names,
    storeFile: callsOf(stores, 'recordKeys').length > 0 ? `${feature.kebab}.store` : names.entity,
    editor: [`${names.One}Editor`, `create${names.One}`].every(isExported)
      ? { nameField: isText ? first : undefined }
      : undefined,
    hasPages: existsSync(join(root, 'src/app/routes', feature.kebab, '$id.tsx')),
    owner: nameOf(callsOf(source, 'nested')[0]?.arguments[0]),
  }
}

/** The feature on whose page this one shows. */
export function parentOf(root: string, feature: string): string | undefined {
  return featuresIn(root).find((parent) =>
    existsSync(join(root, 'src/app/routes', parent, `$id.${feature}.tsx`)),
  )
}

/** The same as `resourceIn`, for a feature that another is about to refer to. */
export function requireResource(root: string, feature: Name): ResourceFeature {
  const resource = resourceIn(root, feature)
  if (resource) return resource
  throw new Error(
    `Nothing can refer to "${feature.kebab}": it is not built on a plain resource, as a newly generated feature is.`,
  )
}
