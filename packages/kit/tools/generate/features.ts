import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Name, parseName } from './names.ts'
import { featuresIn } from './remove/feature-files.js'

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

/** The code of a feature, without its tests and views. It throws if there is no such feature. */
export function sourceOf(root: string, { kebab }: Name): string {
  const features = featuresIn(root)
  if (!features.includes(kebab)) {
    throw new Error(`There is no feature "${kebab}". The features are: ${features.join(', ')}.`)
  }

  const folder = join(root, 'src/features', kebab)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n')
}

/** A feature that is built on a plain resource, as a generated one is. */
export interface ResourceFeature extends Names {
  /** Whether each record has a page. */
  readonly hasPages: boolean
}

/** Whether a feature's port lacks `update`, as it does where its API has none. */
export function isUneditable(source: string): boolean {
  return /Omit<Resource<\w+>,[^>]*'update'/.test(source.replaceAll(/\s/g, ''))
}

export function resourceIn(root: string, feature: Name): ResourceFeature | undefined {
  const [, One] = /recordKeys<(\w+)>/.exec(sourceOf(root, feature)) ?? []
  if (!One) return undefined
  return {
    ...namesOf(feature, parseName(One, 'type')),
    hasPages: existsSync(join(root, 'src/app/routes', feature.kebab, '$id.tsx')),
  }
}

/** The same, for a feature that another is about to refer to. */
export function requireResource(root: string, feature: Name): ResourceFeature {
  const resource = resourceIn(root, feature)
  if (resource) return resource
  throw new Error(
    `Nothing can refer to "${feature.kebab}": it is not built on a plain resource, as a newly generated feature is.`,
  )
}
