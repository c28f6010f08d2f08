import pluralize from 'pluralize'
import { type Names, namesOf, requireResource, type ResourceFeature } from './features.ts'
import { typed, withCode } from './field-code.ts'
import { type Field, parseField, parseFields } from './fields.ts'
import { type Name, parseIdentifier, parseName } from './names.ts'
import { pathsOf } from './remove/feature-files.js'
import { clashIn, type Files, refuseClash, render } from './render.ts'

/** Paths of the app or the API, names that the router reads, and the word that `remove` takes. */
const takenNames = ['api', 'assets', 'session', 'index', 'route', 'lazy', 'demos']

interface Wish {
  readonly root: string
  readonly many: Name
  /** What users call one record. */
  readonly one: Name
  readonly fields: readonly Field[]
  readonly parent: ResourceFeature | undefined
}

/** The files of a new feature. It refuses, with the reason, before anything is written. */
export function planFeature(root: string, given: string, fieldsText: string, givenParent?: string): Files {
  const many = parseIdentifier(given, 'feature')
  const fields = parseFields(fieldsText)
  if (takenNames.includes(many.kebab)) {
    throw new Error(`"${many.kebab}" cannot name a feature: the project uses that name itself.`)
  }
  const [existing] = pathsOf(root, many.kebab)
  if (existing) throw new Error(`"${many.kebab}" exists already: see ${existing}.`)

  const parent =
    givenParent === undefined ? undefined : requireResource(root, parseName(givenParent, 'feature'))
  if (parent && !parent.hasPages) {
    throw new Error(`"${parent.feature}" cannot be a parent: its records have no page.`)
  }

  const singular = pluralize.singular(many.words)
  const one = parseName(pluralize.plural(singular) === singular ? `${singular} item` : singular, 'feature')
  const wish = { root, many, one, fields, parent }
  const files = renderFeature(wish, one)
  // An entity such as Page or Record would clash with a name in its own files, so it becomes PageEntry.
  return refuseClash(clashIn(files) ? renderFeature(wish, parseName(`${one.words} entry`, 'feature')) : files)
}

function renderFeature({ root, many, one, fields, parent }: Wish, entity: Name): Files {
  const names = namesOf(many, entity)
  const targetOf = ({ target }: Field): ResourceFeature | undefined =>
    target && (target.kebab === many.kebab ? { ...names, hasPages: !parent } : requireResource(root, target))
  const code = (field: Field, at: number): ReturnType<typeof withCode> & { other: Names | undefined } => ({
    ...withCode(field, many, at === 0, targetOf(field)?.One),
    other: targetOf(field),
  })

  const owner = parent && parseField(`${parent.one}:ref:${parent.feature}`)
  if (fields.some(({ name }) => name === owner?.name)) {
    throw new Error(`--parent adds the field "${owner?.name}" by itself. Leave it out of --fields.`)
  }
  const shown = fields.map(code)
  const others = [
    ...new Map(
      fields.flatMap((field) => targetOf(field) ?? []).map((other) => [other.feature, other]),
    ).values(),
  ]

  const data = {
    ...names,
    manyWords: many.words,
    ManyWords: many.sentence,
    oneWords: one.words,
    OneWords: one.sentence,
    /** Those that have a column and a control, and then all. */
    shown,
    fields: owner ? [...shown, code(owner, shown.length)] : shown,
    others,
    parent: parent && { ...parent, field: owner?.name },
    typed,
  }
  const paths = { feature: names.feature, entity: names.entity, parent: parent?.feature ?? '' }
  return new Map([
    ...render('feature', '', paths, data),
    ...render(parent ? 'child' : 'pages', '', paths, data),
    ...others.flatMap((other) => [...renderReference(names.feature, other)]),
  ])
}

/** The label and the picker with which a feature refers to another's records. */
export function renderReference(feature: string, other: ResourceFeature): Files {
  return render(
    'reference',
    `src/features/${feature}/`,
    { other: other.entity },
    { ...other, isOwn: other.feature === feature },
  )
}
