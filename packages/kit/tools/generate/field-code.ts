import pluralize from 'pluralize'
import { wordsOf } from '../../core/text/text.ts'
import { keyOf, marked, quoted } from './code.ts'
import type { ResourceFeature } from './features.ts'
import { type FieldCode, fieldTypes } from './field-types.ts'
import type { Field } from './fields.ts'

/** A field, with all the code that the templates write for it. */
export interface CodedField extends Omit<Field, 'type'>, Omit<FieldCode, 'name'> {
  /** A document has more kinds than --fields. */
  readonly type: string
  /** What makes a record's name of its value. */
  readonly asName: FieldCode['name']
  readonly sample: readonly unknown[]
  readonly sampleCode: string
  /** An enum's two constants, and the object with the label of each value. */
  readonly list: string
  readonly labels: string
  readonly options: string
  /** Its control, with the label and the message. */
  readonly labelled: string
  /** The control that filters the list by it, if it has one. */
  readonly filter: string | undefined
  /** A line of a Playwright spec that fills it in. */
  readonly fill: string
  /** Whether its control says that it is optional. */
  readonly isHinted: boolean
  /** An API may never send it back, leave it out of lists, or not take it in a new record or in an edit. */
  readonly hasColumn: boolean
  readonly isListed: boolean
  readonly isCreated: boolean
  readonly isUpdated: boolean
  /** The feature that a ref points at. */
  readonly other: ResourceFeature | undefined
  readonly isMany?: boolean
  /** An object's fields, of which its id is hidden. */
  readonly inner?: readonly CodedField[]
  readonly isHidden?: boolean
}

/** Where a field is in a form, as code, and the start of the names of its constants. */
export interface Place {
  readonly path: string
  readonly held: string
  readonly error: string
  readonly stem: string
}

export function placeOf(name: string): Place {
  return { path: quoted(name), held: `form.values.${name}`, error: `form.errors.${name}`, stem: name }
}

/** A field, and all that lie within it. */
export function flattened<Each extends { readonly inner?: readonly Each[] }>(
  fields: readonly Each[],
): Each[] {
  return fields.flatMap((field) => [field, ...flattened(field.inner ?? [])])
}

/** Whether a form that both creates and edits has any control for only one of the two. */
export function differsByMode(fields: readonly CodedField[]): boolean {
  return fields.some(
    ({ isCreated, isUpdated, isHidden, inner = [] }) =>
      !isHidden && (isCreated !== isUpdated || (isCreated && differsByMode(inner))),
  )
}

export function withCode(
  field: Field,
  sample: readonly unknown[],
  other?: ResourceFeature,
  place = placeOf(field.name),
): CodedField {
  const { name, key, type, isOptional, values } = field
  const plural = pluralize.plural(place.stem)
  // The word alone could be reserved, or be a name in the file already.
  const list = `all${plural.charAt(0).toUpperCase()}${plural.slice(1)}`
  const labels = `${place.stem}Labels`
  const referring = {
    Other: other?.One ?? '',
    Others: other?.Many ?? '',
    referred: `${other?.one}Reference`,
    owner: other?.owner,
  }
  const { name: asName, ...code } = {
    name: undefined,
    ...fieldTypes[type]({
      ...place,
      isOptional,
      values,
      list,
      labels,
      ...referring,
      plural: camelOf(field.label),
    }),
  }
  const isHinted = isOptional || type === 'refs'
  const dto = isOptional ? `optionalDto(${code.dto})` : code.dto

  return {
    ...field,
    ...code,
    ...(isOptional && {
      schema: `optionalField(${code.schema})`,
      server: `v.nullish(${code.server}, null)`,
      blank: type === 'boolean' ? 'false' : 'null',
    }),
    dto: key === name ? dto : `keyedDto('${key}', ${dto})`,
    asName,
    sample,
    sampleCode: JSON.stringify(sample),
    list,
    labels,
    options: `{ ${values.map((value) => `${keyOf(value)}: ${marked(wordsOf(value))}`).join(', ')} }`,
    labelled: labelled({ ...field, isHinted }, code.control, place),
    filter: filterOf(field, labels, other),
    fill: fillOf(field, sample),
    isHinted,
    hasColumn: true,
    isListed: true,
    isCreated: true,
    isUpdated: true,
    other,
  }
}

const camelOf = (label: string): string =>
  label.toLowerCase().replaceAll(/ (.)/g, (_all, first: string) => first.toUpperCase())

export function labelled(
  { label, type, isHinted }: Pick<CodedField, 'label' | 'type' | 'isHinted'>,
  control: string,
  { error }: Place,
): string {
  const more = type === 'boolean' ? ' layout="checkbox"' : isHinted ? " hint={t('Optional.')}" : ''
  return `<Field label={t('${label}')}${more} error={${error}}>${control}</Field>`
}

function filterOf({ name, type, label }: Field, labels: string, other?: ResourceFeature): string | undefined {
  // The URL has these names for the list itself.
  if (['q', 'sort', 'page'].includes(name)) return undefined
  const props = `{...list.filter('${name}')}`
  if (type === 'ref' || type === 'refs') {
    return `<${other?.One}Picker ${other?.owner ? `${other.owner}={${other.owner}}` : ''} aria-label={t('Filter by ${label.toLowerCase()}')} placeholder={t('${label}')} ${props} />`
  }
  const options = type === 'boolean' ? 'yesOrNo' : type === 'enum' && `optionsOf(${labels})`
  return options ? `<SelectFilter label={t('${label}')} options={${options}} ${props} />` : undefined
}

function fillOf({ type, label }: Field, sample: readonly unknown[]): string {
  const field = `await field('${label}')`
  const pick = `${field}.click()\nawait page.getByRole('listbox').getByRole('option').first().click()`
  const steps: Partial<Record<Field['type'], string>> = {
    boolean: `${field}.check()`,
    enum: `${field}.selectOption(${quoted(String(sample[1] ?? sample[0]))})`,
    ref: pick,
    refs: pick,
    tags: `${field}.fill('first, second')`,
    file: `${field}.setInputFiles({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('Scanned') })`,
  }
  return steps[type] ?? `${field}.fill(${JSON.stringify(typed(type, sample[0]))})`
}

/** A value as it is typed into its control. */
export function typed(type: string, value: unknown): string {
  return type === 'datetime' ? String(value).slice(0, 16) : String(value)
}

/** What has been typed, as its control shows it later to a test, whose language is American English. */
export function shownInForm(type: string, text: string): string {
  if (type !== 'date' && type !== 'datetime') return text
  const wall = new Date(type === 'date' ? text : `${text}Z`)
  const day = wall.toLocaleDateString('en-US', {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    timeZone: 'UTC',
  })
  const time = wall.toLocaleTimeString('en-US', { timeStyle: 'short', timeZone: 'UTC' }).replace(/\s/, ' ')
  return type === 'date' ? day : `${day} ${time}`
}
