import pluralize from 'pluralize'
import { wordsOf } from '../../core/text/text.ts'
import { keyOf, marked, quoted } from './code.ts'
import { type FieldCode, fieldTypes } from './field-types.ts'
import type { Field } from './fields.ts'
import type { Name } from './names.ts'
import { valuesOf } from './samples/values.ts'

/** A field, with all the code that the templates write for it. */
export interface CodedField extends Field, Omit<FieldCode, 'name'> {
  /** What makes a record's name of its value. */
  readonly asName: FieldCode['name']
  readonly sample: readonly unknown[]
  /** An enum's two constants, and the object with the label of each value. */
  readonly list: string
  readonly labels: string
  readonly options: string
  /** The control that filters the list by it, if it has one. */
  readonly filter: string | undefined
  /** A line of a Playwright spec that fills it in. */
  readonly fill: string
  /** Whether its control says that it is optional. */
  readonly isHinted: boolean
  /** An API may never send it back, or not take it in a new record or in an edit. */
  readonly hasColumn: boolean
  readonly isCreated: boolean
  readonly isUpdated: boolean
}

/** `Other` is the entity that a ref points at. */
export function withCode(
  field: Field,
  feature: Name,
  isFirst: boolean,
  Other = '',
  sample = valuesOf(field, feature, isFirst),
): CodedField {
  const { name, key, type, isOptional, values } = field
  const plural = pluralize.plural(name)
  // The word alone could be reserved, or be a name in the file already.
  const list = `all${plural.charAt(0).toUpperCase()}${plural.slice(1)}`
  const labels = `${name}Labels`
  const { name: asName, ...code } = {
    name: undefined,
    ...fieldTypes[type]({ name, isOptional, values, list, labels, Other }),
  }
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
    list,
    labels,
    options: `{ ${values.map((value) => `${keyOf(value)}: ${marked(wordsOf(value))}`).join(', ')} }`,
    filter: filterOf(field, labels, Other),
    fill: fillOf(field, sample),
    isHinted: isOptional,
    hasColumn: true,
    isCreated: true,
    isUpdated: true,
  }
}

function filterOf({ name, type, label }: Field, labels: string, Other: string): string | undefined {
  // The URL has these names for the list itself.
  if (['q', 'sort', 'page'].includes(name)) return undefined
  const props = `{...list.filter('${name}')}`
  if (type === 'ref') {
    return `<${Other}Picker aria-label={t('Filter by ${label.toLowerCase()}')} placeholder={t('${label}')} ${props} />`
  }
  const options = type === 'boolean' ? 'yesOrNo' : type === 'enum' && `optionsOf(${labels})`
  return options ? `<SelectFilter label={t('${label}')} options={${options}} ${props} />` : undefined
}

function fillOf({ type, label, values }: Field, [value]: readonly unknown[]): string {
  const field = `await field('${label}')`
  const steps: Partial<Record<Field['type'], string>> = {
    boolean: `${field}.check()`,
    enum: `${field}.selectOption(${quoted(values[1] ?? values[0] ?? '')})`,
    ref: `${field}.click()\nawait page.getByRole('listbox').getByRole('option').first().click()`,
    tags: `${field}.fill('first, second')`,
    file: `${field}.setInputFiles({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('Scanned') })`,
  }
  return steps[type] ?? `${field}.fill(${JSON.stringify(typed(type, value))})`
}

/** A value as it is typed into its control. */
export function typed(type: Field['type'], value: unknown): string {
  return type === 'datetime' ? String(value).slice(0, 16) : String(value)
}

/** What has been typed, as its control shows it later to a test, whose language is American English. */
export function shownInForm(type: Field['type'], text: string): string {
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
