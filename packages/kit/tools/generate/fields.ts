import pluralize from 'pluralize'
import { type FieldType, isFieldType, typeNames } from './field-types.ts'
import { type Name, parseName } from './names.ts'

/** One field, as it was asked for. */
export interface Field {
  /** In the entity: `dueOn`, `customerId` for a ref, or `labelIds` for refs. */
  readonly name: string
  /** On the wire. It differs from the name where it was typed in another spelling. */
  readonly key: string
  readonly label: string
  readonly type: FieldType
  readonly isOptional: boolean
  /** An enum's. */
  readonly values: readonly string[]
  /** The feature that a ref or refs point at. */
  readonly target?: Name
}

const cannotName: readonly FieldType[] = ['boolean', 'ref', 'refs', 'tags', 'file']

/** Reads "title:string,status:enum:open/closed,dueOn:date:optional". */
export function parseFields(text: string): readonly [Field, ...Field[]] {
  // PowerShell hands a list with commas over with spaces.
  const [first, ...others] = text
    .replaceAll(/\s*:\s*/g, ':')
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseField)
  if (!first) throw new Error('Give at least one field, as in --fields name:string.')
  if (cannotName.includes(first.type) || first.isOptional) {
    throw new Error(
      `The first field names each record, so it cannot be ${first.isOptional ? 'optional' : `a ${first.type}`}.`,
    )
  }
  const labels = [first, ...others].flatMap(({ name, label }) => [name, label])
  const twice = labels.find((label, index) => labels.indexOf(label) < index)
  if (twice) throw new Error(`The field "${twice}" is given twice.`)
  return [first, ...others]
}

/** react-hook-form keeps `root` for errors of the whole form. */
export function canNameField(name: string): boolean {
  return !(name in Object.prototype) && !['root', 'then', 'prototype'].includes(name)
}

export function parseField(text: string): Field {
  const [given = '', typed = '', ...rest] = text.split(':')
  const { camel, sentence } = parseName(given, 'field')
  const type = typed.toLowerCase()
  if (!isFieldType(type)) {
    throw new Error(
      `The field "${text}" has no known type. Write name:type, where the type is one of: ${typeNames.join(', ')}.`,
    )
  }
  if (camel === 'id') throw new Error('Every record has an id already. Leave it out of --fields.')
  if (!canNameField(camel)) {
    throw new Error(`"${camel}" cannot name a field: it has a meaning of its own.`)
  }

  const isOptional = rest.at(-1)?.toLowerCase() === 'optional'
  const [argument, extra] = isOptional ? rest.slice(0, -1) : rest
  const unexpected = ['enum', 'ref', 'refs'].includes(type) ? extra : argument
  if (unexpected !== undefined) {
    throw new Error(`The field "${text}" has ":${unexpected}", where only ":optional" may follow.`)
  }

  // A list may always be empty.
  const field = {
    name: camel,
    key: given,
    label: sentence,
    type,
    isOptional: isOptional && type !== 'tags' && type !== 'refs',
    values: [],
  }
  if (type === 'enum') return { ...field, values: parseValues(text, argument) }
  if (type !== 'ref' && type !== 'refs') return field

  const [example, suffix] = type === 'ref' ? ['customer:ref:customers', 'Id'] : ['labels:refs:labels', 'Ids']
  if (!argument) throw new Error(`The field "${text}" must name a feature, as in ${example}.`)
  const target = parseName(argument, 'feature')
  const stem = sentence.replace(/ ids?$/, '')
  const label = type === 'refs' && stem !== sentence ? pluralize.plural(stem) : stem
  if (camel.endsWith(suffix)) return { ...field, label, target }

  const one = (word: string): string =>
    type === 'ref' ? word : word.replace(/[A-Z]?[a-z\d]+$/, (last) => pluralize.singular(last))
  return {
    ...field,
    name: one(camel) + suffix,
    key: one(given) + (given.includes('_') ? `_${suffix.toLowerCase()}` : suffix),
    label,
    target,
  }
}

function parseValues(text: string, argument = ''): string[] {
  const values = argument.split('/')
  if (
    values.length < 2 ||
    new Set(values).size < values.length ||
    !values.every((value) => /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(value))
  ) {
    throw new Error(
      `The field "${text}" needs two or more different values, of letters, digits and hyphens, as in status:enum:open/closed.`,
    )
  }
  return values
}
