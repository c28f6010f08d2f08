import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import pluralize from 'pluralize'
import { type Field, parseFields } from './fields.ts'
import { type Name, parseIdentifier, parseName } from './names.ts'
import { featuresIn, pathsOf } from './remove/feature-files.js'
import { clashIn, type Files, render } from './render.ts'

export const unitKinds = ['use-case', 'query', 'selector', 'transaction', 'view']

/** Paths of the app or the API, names that the router reads, and the word that `remove` takes. */
const takenNames = ['api', 'assets', 'session', 'index', 'route', 'lazy', 'demos']

/** The files of a new feature. It refuses, with the reason, before anything is written. */
export function planFeature(root: string, given: string, fieldsText: string): Files {
  const many = parseIdentifier(given, 'feature')
  const fields = parseFields(fieldsText)
  if (takenNames.includes(many.kebab)) {
    throw new Error(`"${many.kebab}" cannot name a feature: the project uses that name itself.`)
  }
  const [existing] = pathsOf(root, many.kebab)
  if (existing) throw new Error(`"${many.kebab}" exists already: see ${existing}.`)

  const singular = pluralize.singular(many.words)
  const one = parseName(pluralize.plural(singular) === singular ? `${singular} item` : singular, 'feature')
  const files = renderFeature(many, one, one, fields)
  // An entity such as Page or Record would clash with a name in its own files, so it becomes PageEntry.
  return refuseClash(
    clashIn(files) ? renderFeature(many, one, parseName(`${one.words} entry`, 'feature'), fields) : files,
  )
}

function renderFeature(many: Name, one: Name, entity: Name, fields: readonly Field[]): Files {
  const paths = { feature: many.kebab, entity: entity.kebab }
  return render('feature', '', paths, {
    ...paths,
    many: many.camel,
    Many: many.pascal,
    manyWords: many.words,
    ManyWords: many.sentence,
    one: entity.camel,
    One: entity.pascal,
    oneWords: one.words,
    OneWords: one.sentence,
    mother: `${/^([aeio]|u[np])/.test(entity.words) ? 'an' : 'a'}${entity.pascal}`,
    fields,
    schemas: [
      ...new Set(fields.map(({ schema }) => schema).filter((schema) => !schema.startsWith('v.'))),
    ].toSorted(),
    importsOf: (part: 'dto') =>
      [...new Set(fields.flatMap((field) => field[part].match(/\w+Dto\b/g) ?? []))].toSorted().join(', '),
    has: (type: string) => fields.some((field) => field.type === type),
    literal: (row: number, by: 'name' | 'key' = 'name') =>
      fields.map((field) => `'${field[by]}': ${JSON.stringify(field.sample(row))}`).join(', '),
  })
}

/** The files of one more unit in a feature. */
export function planUnit(root: string, kind: string, givenFeature: string, given: string): Files {
  const feature = parseName(givenFeature, 'feature')
  const { kebab, camel, pascal, sentence } = parseIdentifier(given, kind)
  const features = featuresIn(root)
  if (!features.includes(feature.kebab)) {
    throw new Error(`There is no feature "${feature.kebab}". The features are: ${features.join(', ')}.`)
  }

  const folder = `src/features/${feature.kebab}/`
  const data = {
    feature: feature.kebab,
    file: kebab,
    unit: camel,
    Unit: pascal,
    Words: sentence,
    list: listOf(join(root, folder), feature),
  }
  const files = render(kind, folder, { unit: kebab }, data)

  const existing = [...files.keys()].find((file) => existsSync(join(root, file)))
  if (existing) throw new Error(`${existing} exists already.`)
  const name = `${feature.kebab}.${kebab}`
  if (['use-case', 'query'].includes(kind) && sourceOf(join(root, folder)).includes(`name: '${name}',`)) {
    throw new Error(`The name "${name}" exists already.`)
  }
  return refuseClash(files)
}

/** How a feature lists its records, if it does so as a generated one does. A new unit then starts from that. */
function listOf(folder: string, { kebab, camel, pascal }: Name): object | undefined {
  const source = sourceOf(folder)
  const [, method, type] = /(\w+)\(signal\?: AbortSignal\): Promise<readonly (\w+)\[\]>/.exec(source) ?? []
  if (!type || !existsSync(join(folder, `use-cases/get-${kebab}.ts`))) return undefined
  const mother = new RegExp(`function (an?${type})\\(`).exec(source)?.[1]
  return mother && existsSync(join(folder, `entities/${parseName(type, 'type').kebab}.mother.ts`))
    ? {
        method,
        type,
        mother,
        file: parseName(type, 'type').kebab,
        gateway: `${camel}Gateway`,
        query: `get${pascal}`,
      }
    : undefined
}

function sourceOf(folder: string): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  )
  return files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n')
}

function refuseClash(files: Files): Files {
  const clash = clashIn(files)
  if (clash) {
    throw new Error(`That name would give two things the name "${clash}" in one file. Choose another.`)
  }
  return files
}
