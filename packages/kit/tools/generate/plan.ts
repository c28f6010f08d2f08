import pluralize from 'pluralize'
import { quoted, slot } from './code.ts'
import { type Extra, renderExtra } from './extras.ts'
import { type Names, namesOf, requireResource, type ResourceFeature } from './features.ts'
import { type CodedField, differsByMode, flattened, shownInForm, typed } from './field-code.ts'
import { schemaImports, viewImports } from './field-types.ts'
import { type Field, parseField } from './fields.ts'
import { type Name, parseFeatureName, parseName } from './names.ts'
import { pathsOf } from './remove/feature-files.js'
import { clashIn, type Files, refuseClash, render } from './render.ts'
import { typedOrigin } from './typed-origin.ts'

/** The feature that is being made. */
export interface Setting {
  readonly many: Name
  readonly names: Names
  /** The field that holds the parent's id. */
  readonly owner: Field | undefined
  /** The feature of this name, which may be the new one. */
  readonly featureNamed: (name: Name) => ResourceFeature
}

/** Where a feature's fields come from: a list that was typed, or an API document. */
export interface Origin {
  /** Which of create, update and delete it offers. */
  readonly verbs: readonly string[]
  /** Whether a child's records have a page each, and whether they are listed only by their parent. */
  readonly childHasPages?: boolean
  readonly isNested?: boolean
  code(setting: Setting): {
    /** Those that have a column or a control, and the parent's id. */
    readonly shown: readonly CodedField[]
    readonly owner: CodedField | undefined
    /** For the templates in api/: their data, the fields of other forms, and any more files. */
    readonly api?: { readonly moreFields: readonly CodedField[]; moreFiles(data: object): Files }
  }
}

interface Wish {
  readonly root: string
  readonly many: Name
  readonly origin: Origin
  readonly parent: ResourceFeature | undefined
  /** As code, if it is not the usual one. */
  readonly id: string | undefined
  readonly extras: readonly Extra[]
}

/** The files of a new feature. It refuses, with the reason, before anything is written. */
export function planFeature(
  root: string,
  given: string,
  from: string | Origin,
  givenParent?: string,
  idKey?: string,
  extras: readonly Extra[] = [],
): Files {
  const many = newFeatureName(root, given)
  const origin = typeof from === 'string' ? typedOrigin(from, idKey) : from

  const parent = parentNamed(root, givenParent)
  const one = oneOf(many)
  const wish = {
    root,
    many,
    origin,
    parent,
    extras,
    id: idKey && (idKey !== 'id' || typeof from !== 'string') ? quoted(idKey) : undefined,
  }
  const files = renderFeature(wish, one)
  // An entity gets "Entry" after its name where that is taken: by its own feature, as `invoice` is, or in its
  // own files, as Page and Record are.
  const isTaken = one.kebab === many.kebab || clashIn(files)
  return refuseClash(isTaken ? renderFeature(wish, parseName(`${one.words} entry`, 'feature')) : files)
}

export function parentNamed(root: string, given: string | undefined): ResourceFeature | undefined {
  const parent = given === undefined ? undefined : requireResource(root, parseName(given, 'feature'))
  if (parent && !parent.hasPages) {
    throw new Error(`"${parent.feature}" cannot be a parent: its records have no page.`)
  }
  return parent
}

/** The records of `invoice` are of the type InvoiceEntry, and a child still holds `invoiceId`. */
export function ownerFieldFor({ one, many, feature }: Names): Field {
  return parseField(`${one === `${many}Entry` ? many : one}:ref:${feature}`)
}

/** A feature with a port, both its sides, one query and an empty page. */
export function planBareFeature(root: string, given: string): Files {
  const many = newFeatureName(root, given)
  const one = oneOf(many)
  const filesFor = (entity: Name): Files => {
    const names = namesOf(many, entity)
    return render('bare', '', { ...names }, { ...names, words: many.words, Words: many.sentence })
  }
  const isTaken = one.kebab === many.kebab || clashIn(filesFor(one))
  return refuseClash(filesFor(isTaken ? parseName(`${one.words} item`, 'feature') : one))
}

export function newFeatureName(root: string, given: string): Name {
  const name = parseFeatureName(given)
  const [existing] = pathsOf(root, name.kebab)
  if (existing) throw new Error(`"${name.kebab}" exists already: see ${existing}.`)
  return name
}

/** What users call one record of a feature. */
export function oneOf(many: Name): Name {
  const singular = pluralize.singular(many.words)
  return parseName(pluralize.plural(singular) === singular ? `${singular} item` : singular, 'feature')
}

/** What users call a feature's records, within a sentence and at its start. */
export function nounsOf(many: Name): Record<'manyWords' | 'ManyWords' | 'oneWords' | 'OneWords', string> {
  const one = oneOf(many)
  return {
    manyWords: one.kebab === many.kebab ? pluralize.plural(one.words) : many.words,
    ManyWords: many.sentence,
    oneWords: one.words,
    OneWords: one.sentence,
  }
}

function renderFeature({ root, many, origin, parent, id, extras }: Wish, entity: Name): Files {
  const { verbs } = origin
  const names = namesOf(many, entity)
  const ownerField = parent && ownerFieldFor(parent)
  const hasPages = !parent || !!origin.childHasPages
  const self = {
    ...names,
    hasPages,
    storeFile: `${names.feature}.store`,
    owner: origin.isNested ? ownerField?.name : undefined,
  }
  const { shown, owner, api } = origin.code({
    many,
    names,
    owner: ownerField,
    featureNamed: (name) => (name.kebab === many.kebab ? self : requireResource(root, name)),
  })
  const all = flattened(shown)
  const referring = [...all, ...flattened(api?.moreFields ?? [])]
  const othersIn = (fields: readonly { readonly other?: ResourceFeature }[]): ResourceFeature[] => [
    ...new Map(fields.flatMap(({ other }) => (other ? [[other.feature, other] as const] : []))).values(),
  ]
  const [canCreate, canUpdate, canDelete] = ['create', 'update', 'delete'].map((verb) => verbs.includes(verb))

  const data = {
    ...self,
    ...nounsOf(many),
    /** Those that have a column and a control, and then all. */
    shown,
    fields: owner ? [...shown, owner] : shown,
    /** With the fields of objects. */
    all,
    /** The one that the tests edit. */
    edited: shown.find(
      (field) => field.isUpdated && field.hasColumn && field.asName && field.sample[0] !== field.sample[1],
    ),
    /** Whether the rows of the list lack something that the editor shows. */
    rowsArePartial: shown.some((field) => field.isUpdated && field.hasColumn && !field.isListed),
    /** Whether the editor has any control only for a new record, or only for an edit. */
    hasModes: canCreate && canUpdate && differsByMode(shown),
    others: othersIn(all),
    parent: parent && { ...parent, field: owner?.name },
    verbs: ['create', 'update', 'delete'].filter((verb) => verbs.includes(verb)),
    canCreate,
    canUpdate,
    canDelete,
    api,
    id,
    hasImport: extras.includes('import'),
    hasBulkEdit: extras.includes('bulk-edit'),
    typed,
    shownInForm,
    quoted,
    slot,
    kebabOf: (name: string) => parseName(name, 'view').kebab,
    schemaImports,
    viewImports,
  }
  const paths = { feature: names.feature, entity: names.entity, parent: parent?.feature ?? '' }
  const isOfList = (file: string): boolean =>
    file.endsWith('/index.tsx') || file.includes(`/views/${names.feature}-page.`)
  const referenceTo = (other: ResourceFeature): Files =>
    renderReference(
      names.feature,
      other,
      referring.some((field) => field.other?.feature === other.feature),
    )
  return new Map([
    ...render('feature', '', paths, data),
    ...(parent ? render('child', '', paths, data) : []),
    ...(hasPages
      ? [...render('pages', '', paths, data)].filter(([file]) => !(parent && isOfList(file)))
      : []),
    ...render(api ? 'api' : 'rest', '', paths, data),
    // A child's page links to its parent's.
    ...othersIn([...referring, { other: hasPages ? parent : undefined }]).flatMap((other) => [
      ...referenceTo(other),
    ]),
    ...(api?.moreFiles(data) ?? []),
    ...extras.flatMap((extra) => [...renderExtra(extra, data)]),
  ])
}

/** The label and the pickers with which a feature refers to another's records. */
export function renderReference(feature: string, other: ResourceFeature, hasPicker = true): Files {
  return render(
    'reference',
    `src/features/${feature}/`,
    { other: other.entity },
    {
      ...other,
      hasPicker,
      oneWords: oneOf(parseName(other.feature, 'feature')).words,
      isOwn: other.feature === feature,
      // Its own editor holds the picker, so the two would import each other.
      editor: hasPicker && other.feature !== feature && other.editor,
    },
  )
}
