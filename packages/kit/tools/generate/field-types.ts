import { quoted } from './code.ts'

/** What a type's code may refer to. */
export interface About {
  /** As code: the field's name in a form, and the value that the form holds for it. */
  readonly path: string
  readonly held: string
  readonly isOptional: boolean
  /** An enum's values, the constant that lists them, and the one with their labels. */
  readonly values: readonly string[]
  readonly list: string
  readonly labels: string
  /** The entity that a ref points at, and the field with its parent's id, if it is listed only by that. */
  readonly Other: string
  readonly Others: string
  /** The constant that describes those records to a column. */
  readonly referred: string
  /** As it was typed, for a style that has no "Ids". */
  readonly plural: string
  readonly owner: string | undefined
}

/** The code that a type of field needs in each template. Add an entry below to add a type. */
export interface FieldCode {
  /** Its schema in the entity, on the wire, and in the example API. */
  readonly schema: string
  readonly dto: string
  readonly server: string
  /** Its value in a blank form. */
  readonly blank: string
  readonly control: string
  /** What shows `value`, which is null where an optional field is blank. */
  readonly cell: (value: string) => string
  /** Set if the cell is text, so that the field can name its record. */
  readonly name?: (value: string) => string
  /** Its column's `holds`, and more members of that. */
  readonly holds?: string
  readonly column?: string
}

/** All that the controls and cells of fields may need. A file keeps those that it uses. */
export const viewImports = `import type { ReactNode } from 'react'
import { formatBoolean, formatDay, formatInstant, formatNumber, msg, t, useText } from '@/core'
import { type CommandForm, useRows } from '@/core/form'
import { Badge } from '@/ui/badge'
import { Button } from '@/ui/button'
import { Checkbox } from '@/ui/checkbox'
import { MaybeLink } from '@/ui/columns'
import type { Columns } from '@/ui/data-table'
import { DayInput } from '@/ui/day-input'
import { Parts } from '@/ui/description-list'
import { Field } from '@/ui/field'
import { FieldRows, Fieldset } from '@/ui/fieldset'
import { FileInput, FileLink } from '@/ui/file-input'
import type { ControlsOf } from '@/ui/form'
import { FormDialog } from '@/ui/form-dialog'
import { Input } from '@/ui/input'
import { InstantInput } from '@/ui/instant-input'
import { linkClasses } from '@/ui/link'
import { MultiSelect } from '@/ui/multi-combobox'
import { labelOf } from '@/ui/options'
import { Options, Select } from '@/ui/select'
import { TagList, TagsInput } from '@/ui/tags-input'
import { Textarea } from '@/ui/textarea'
`

/** The same, for their schemas. */
export const schemaImports = `import * as v from 'valibot'
import { anyTextField, choiceField, dayField, decimalField, emailField, fileField, formatDay, formatInstant, formatNumber, instantField, integerField, jsonField, limited, longTextField, msg, namedField, numberField, optionalField, refField, refsField, secretField, tagsField, textField, translate, urlField, wordsOf } from '@/core'
`

const noOption = `<option value="">{t('None')}</option>`

const asItIs = (value: string): string => value
const text = (format: string): Pick<FieldCode, 'cell' | 'name'> => {
  const show = (value: string): string => `${format}(${value})`
  return { cell: show, name: show }
}
const input = (path: string, props = ''): string => `<Input ${props} {...form.register(${path})} />`
const picker = (Name: string, path: string, owner?: string): string =>
  `<${Name}Picker ${owner ? `${owner}={form.values.${owner}}` : ''} {...form.controlled(${path})} />`
const plain = { dto: 'textDto', blank: "''", cell: asItIs, name: asItIs }
const numeric = { blank: "''", column: "align: 'end'", ...text('formatNumber') }

export const fieldTypes = {
  string: ({ path }) => ({
    ...plain,
    schema: 'textField',
    server: 'v.pipe(v.string(), v.nonEmpty(), v.maxLength(200))',
    control: input(path),
  }),
  text: ({ path }) => ({
    ...plain,
    schema: 'longTextField',
    server: 'v.pipe(v.string(), v.nonEmpty(), v.maxLength(10_000))',
    control: `<Textarea {...form.register(${path})} />`,
    column: 'sortable: false, isLong: true',
  }),
  email: ({ path }) => ({
    ...plain,
    schema: 'emailField',
    server: "v.pipe(v.string(), v.includes('@'))",
    control: input(path, 'type="email"'),
  }),
  url: ({ path }) => ({
    ...plain,
    schema: 'urlField',
    server: 'v.pipe(v.string(), v.url())',
    control: input(path, 'type="url"'),
    cell: (value) => `${value} && <a href={${value}} className={linkClasses}>{${value}}</a>`,
  }),
  integer: ({ path }) => ({
    ...numeric,
    schema: 'integerField',
    holds: "'integer'",
    dto: 'numberDto',
    server: 'v.pipe(v.number(), v.integer())',
    control: input(path, 'inputMode="numeric"'),
  }),
  number: ({ path }) => ({
    ...numeric,
    schema: 'numberField',
    holds: "'number'",
    dto: 'numberDto',
    server: 'v.number()',
    control: input(path, 'inputMode="decimal"'),
  }),
  decimal: ({ path }) => ({
    ...numeric,
    schema: 'decimalField',
    holds: "'decimal'",
    dto: 'decimalDto',
    server: 'v.pipe(v.string(), v.decimal())',
    control: input(path, 'inputMode="decimal"'),
  }),
  boolean: ({ path }) => ({
    schema: 'v.boolean()',
    holds: "'boolean'",
    dto: 'booleanDto',
    server: 'v.boolean()',
    blank: 'false',
    control: `<Checkbox {...form.register(${path})} />`,
    cell: (value) => `formatBoolean(${value})`,
  }),
  date: ({ path }) => ({
    ...text('formatDay'),
    schema: 'dayField',
    holds: "'day'",
    dto: 'dayDto',
    server: 'calendarDay',
    blank: "''",
    control: `<DayInput {...form.controlled(${path})} />`,
  }),
  datetime: ({ path }) => ({
    ...text('formatInstant'),
    schema: 'instantField',
    holds: "'instant'",
    dto: 'instantDto',
    server: 'v.pipe(v.string(), v.isoTimestamp())',
    blank: "''",
    control: `<InstantInput {...form.controlled(${path})} />`,
  }),
  enum: ({ path, held, isOptional, values, list, labels }) => ({
    schema: `v.picklist(${list}, msg('Choose one from the list.'))`,
    holds: `{ labels: ${labels} }`,
    dto: `oneOfDto(${list})`,
    server: `v.picklist(${JSON.stringify(values)})`,
    blank: quoted(values[0] ?? ''),
    control: `<Select {...form.register(${path})}>${isOptional ? noOption : ''}<Options labels={${labels}} held={${held}} /></Select>`,
    cell: (value) =>
      `${isOptional ? `${value} && ` : ''}<Badge variant="secondary">{labelOf(${labels}, ${value})}</Badge>`,
    name: (value) => `translate(wordsOf(${value}))`,
  }),
  ref: ({ path, isOptional, Other, referred, owner }) => ({
    schema: 'refField',
    holds: referred,
    dto: 'refDto',
    server: 'v.pipe(v.string(), v.nonEmpty())',
    blank: "''",
    control: picker(Other, path, owner),
    cell: (value) => `${isOptional ? `${value} && ` : ''}<${Other}Label id={${value}} />`,
    // A server would sort by the id, which is not what the user sees.
    column: 'sortable: false',
  }),
  refs: ({ path, Other, Others, referred, plural, owner }) => ({
    schema: 'refsField',
    holds: referred,
    dto: `refsDto(${quoted(plural)})`,
    server: 'v.array(v.pipe(v.string(), v.nonEmpty()))',
    blank: '[]',
    control: picker(Others, path, owner),
    cell: (value) => `<TagList tags={${value}}>{(id) => <${Other}Label id={id} />}</TagList>`,
    column: 'sortable: false',
  }),
  tags: ({ path }) => ({
    schema: 'tagsField',
    holds: "'tags'",
    dto: 'tagsDto',
    server: 'v.array(v.string())',
    blank: '[]',
    control: `<TagsInput {...form.controlled(${path})} />`,
    cell: (value) => `${value}.length > 0 ? <TagList tags={${value}} /> : null`,
    column: 'sortable: false',
  }),
  file: ({ path, isOptional }) => ({
    schema: 'fileField',
    holds: "'file'",
    dto: 'fileDto',
    server: 'storedFile',
    blank: 'null',
    control: `<FileInput {...form.controlled(${path})} upload={form.uploadOf(${path})} />`,
    cell: (value) => `${isOptional ? `${value} && ` : ''}<FileLink file={${value}} />`,
    column: 'sortable: false',
  }),
} satisfies Record<string, (about: About) => FieldCode>

export type FieldType = keyof typeof fieldTypes

export const typeNames = Object.keys(fieldTypes)

export function isFieldType(text: string): text is FieldType {
  return Object.hasOwn(fieldTypes, text)
}
