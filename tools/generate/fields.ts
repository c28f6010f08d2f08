import { parseName } from './names.ts'

/** The code that a type of field needs in each template. Add an entry here to add a type. */
interface FieldType {
  /** The schema in the entity, in the DTO, and in the example API. */
  readonly schema: string
  readonly dto: string
  readonly server: string
  readonly control: string
  readonly blank: string
  /** The expression that turns a value into text. */
  readonly show: (value: string) => string
  readonly sample: (row: number, label: string) => string | number | boolean
}

const types: Readonly<Record<string, FieldType>> = {
  string: {
    schema: 'textField',
    dto: 'textDto',
    server: 'v.pipe(v.string(), v.nonEmpty(), v.maxLength(200))',
    control: 'Input',
    blank: "''",
    show: (value) => value,
    sample: (row, label) => `${label} ${row}`,
  },
  number: {
    schema: 'numberField',
    dto: 'numberDto',
    server: 'v.number()',
    control: 'Input inputMode="decimal"',
    blank: "''",
    show: (value) => `${value}.toLocaleString(undefined, { useGrouping: false, maximumFractionDigits: 20 })`,
    sample: (row) => row * 120,
  },
  decimal: {
    schema: 'decimalField',
    dto: 'decimalDto',
    server: 'v.pipe(v.string(), v.decimal())',
    control: 'Input inputMode="decimal"',
    blank: "''",
    show: (value) => value,
    sample: (row) => `${row * 120}.95`,
  },
  boolean: {
    schema: 'v.boolean()',
    dto: 'booleanDto',
    server: 'v.boolean()',
    control: 'Checkbox',
    blank: 'false',
    show: (value) => `${value} ? 'Yes' : 'No'`,
    sample: (row) => row % 2 === 1,
  },
  date: {
    schema: 'dayField',
    dto: 'dayDto',
    server: 'calendarDay',
    control: 'Input type="date" max="9999-12-31"',
    blank: "''",
    show: (value) => `formatDay(${value})`,
    sample: (row) => `2028-03-1${row}`,
  },
}

export const fieldTypes = Object.keys(types)

export interface Field extends Omit<FieldType, 'sample'> {
  readonly name: string
  /** Its key on the wire, which is what was typed. */
  readonly key: string
  readonly label: string
  readonly type: string
  readonly sample: (row: number) => string | number | boolean
  /** A sample as the page shows it, in the locale of the browser tests. */
  readonly shown: (row: number) => string
}

/** Reads "number:string,amount:number". */
export function parseFields(text: string): readonly Field[] {
  // PowerShell hands a list with commas over with spaces.
  const fields = text
    .replaceAll(/\s*:\s*/g, ':')
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseField)
  const twice = fields.find(({ name }, index) => fields.findIndex((other) => other.name === name) < index)
  if (twice) throw new Error(`The field "${twice.name}" is given twice.`)
  if (!fields[0]) throw new Error('Give at least one field, as in --fields name:string.')
  if (fields[0].type === 'boolean') {
    throw new Error('The first field names each record, so it cannot be a boolean.')
  }
  return fields
}

function parseField(text: string): Field {
  const [given = '', ...rest] = text.split(':')
  const { camel: name, sentence: label } = parseName(given, 'field')
  const type = rest.join(':').toLowerCase()
  const code = Object.hasOwn(types, type) ? types[type] : undefined
  if (!code) {
    throw new Error(
      `The field "${text}" has no known type. Write name:type, where the type is one of: ${fieldTypes.join(', ')}.`,
    )
  }
  if (name === 'id') throw new Error('Every record has an id already. Leave it out of --fields.')
  // react-hook-form keeps `root` for errors of the whole form.
  if (name in Object.prototype || ['root', 'then', 'prototype'].includes(name)) {
    throw new Error(`"${name}" cannot name a field: it has a meaning of its own.`)
  }

  const sample = (row: number): string | number | boolean => code.sample(row, label)
  const shown = (row: number): string =>
    type === 'date'
      ? new Date(String(sample(row))).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' })
      : String(sample(row))
  const dto = given === name ? code.dto : `keyedDto('${given}', ${code.dto})`
  return { ...code, dto, name, key: given, label, type, sample, shown }
}
