import * as v from 'valibot'
import type { Attachment } from '../gateway/files'
import type { Schema } from '../use-case/schema'
import { fileNameOf } from './download'
import { ExactNumber, isRecord, isTooLong, stringifyJson } from './json'
import { serverKey } from './keys'
import type { ApiStyle } from './style'
import { readDay, readInstant } from './times'

// Schemas for what servers send. Each reads every spelling that says exactly one value, and guesses at none.

/** What a field may add to its schema, where the server does not take it as the app holds it. */
interface Spelling {
  readonly key?: (field: string, style: ApiStyle) => string
  readonly write?: (value: never, style: ApiStyle) => unknown
  /** A resource treats these in its own way. A choice has its values here. */
  readonly holds?: 'id' | 'file' | readonly string[]
}

/** One field on the wire. Any Standard Schema is one. */
export type FieldDto<Value> = Schema<unknown, Value> & Spelling

/** A record on the wire, without its id. A field that is missing here is a type error. */
export type Dto<Fields> = { readonly [Name in keyof Fields]-?: FieldDto<Fields[Name]> }

type ValibotDto<Value> = v.GenericSchema<unknown, Value> & Spelling

/** A field that is read by a function, which gives undefined for what it cannot read. */
/* @__NO_SIDE_EFFECTS__ */
export function fieldDto<Value>(
  expected: string,
  read: (sent: unknown) => Value | undefined,
  spelling?: Spelling,
): ValibotDto<Value> {
  const transform = v.rawTransform<unknown, Value>(({ dataset, addIssue, NEVER }) => {
    const value = read(dataset.value)
    if (value !== undefined) return value
    addIssue({ message: `Expected ${expected} but received ${stringifyJson(dataset.value)?.slice(0, 60)}` })
    return NEVER
  })
  return Object.assign(v.pipe(v.unknown(), transform), spelling)
}

/** Text. A null is the empty text, and a number its digits. */
export const textDto = fieldDto('text', (sent) =>
  typeof sent === 'string' ? sent : sent === null ? '' : digitsOf(sent),
)

/** A number, or its digits as text. A whole one that JavaScript would round is refused. */
export const numberDto = fieldDto('a number', (sent) => {
  if (typeof sent === 'number') return sent
  const digits = digitsOf(sent)
  return digits && (digits.includes('.') || !isTooLong(digits)) ? Number(digits) : undefined
})

/** An exact amount. The app holds its digits as text, so that nothing can round it. */
export const decimalDto = fieldDto('a decimal', digitsOf, {
  write: (digits: string, style) => style.decimal?.(digits) ?? digits,
})

/** A boolean, also as the 0 or 1 of a database that has none. */
export const booleanDto = fieldDto('true or false', (sent) => {
  const [, yes, no] = /^"?(?:(true|1)|(false|0))"?$/.exec(JSON.stringify(sent)) ?? []
  return yes || no ? !no : undefined
})

/** A calendar day, also as its midnight. Any other time could be one of two days. */
export const dayDto = fieldDto('a day', readDay)

/** An instant, which the app holds in ISO form, in UTC. One with no zone is taken to be in UTC. */
export const instantDto = fieldDto('a date and time', readInstant)

/** One of a few texts. In a resource, a record with another is still read. */
/* @__NO_SIDE_EFFECTS__ */
export function oneOfDto<Value extends string>(values: readonly Value[]): ValibotDto<Value> {
  return fieldDto(
    `one of ${values.join(', ')}`,
    (sent) => values.find((value) => value === (digitsOf(sent) ?? sent)),
    { holds: values },
  )
}

/** A list of texts. A null is the empty list. */
export const tagsDto = fieldDto<string[]>('a list of texts', (sent) =>
  sent === null ? [] : Array.isArray(sent) && sent.every((tag) => typeof tag === 'string') ? sent : undefined,
)

/** A file that the server holds: its URL, or `{ url, name }`. A new one goes as a part of a form. */
export const fileDto = fieldDto<Attachment>(
  'a file',
  (sent) => {
    const {
      url,
      name,
      filename = name,
    }: Readonly<Record<string, unknown>> = isRecord(sent) ? sent : { url: sent }
    return typeof url === 'string' && url !== ''
      ? { url, name: typeof filename === 'string' ? filename : fileNameOf('', url) }
      : undefined
  },
  { holds: 'file' },
)

/** The same field, but it may be null, empty or missing. The app holds all three as null. */
/* @__NO_SIDE_EFFECTS__ */
export function optionalDto<Value>(field: ValibotDto<Value>): ValibotDto<Value | null> {
  const blank = v.pipe(
    v.unknown(),
    v.transform(() => null),
  )
  const spelling: Spelling = {
    key: field.key,
    holds: field.holds,
    write(value, style) {
      if (value !== null) return field.write ? field.write(value, style) : value
      return (field as unknown) === textDto && style.blankText ? '' : null
    },
  }
  return Object.assign(
    v.lazy((sent) => ((sent ?? '') === '' ? blank : field)),
    spelling,
  )
}

/** The id of another record, in a field such as `customerId`. */
export const refDto = fieldDto('an id', idOf, {
  key: (field, style) => serverKey(style.references === 'bare' ? field.replace(/Id$/, '') : field, style),
  write: (id: string, style) => style.id?.(id) ?? id,
  holds: 'id',
})

/** The ids of other records, in a field such as `labelIds`. Where a style has no "Ids", its key is `plural`. */
/* @__NO_SIDE_EFFECTS__ */
export function refsDto(plural: string): ValibotDto<string[]> {
  function read(sent: unknown): string[] | undefined {
    const ids = sent === null ? [] : Array.isArray(sent) ? sent.map(idOf) : undefined
    return ids?.every((id) => id !== undefined) ? ids : undefined
  }
  return fieldDto('a list of ids', read, {
    key: (field, style) => serverKey(style.references === 'bare' ? plural : field, style),
    write: (ids: readonly string[], style) => ids.map((id) => style.id?.(id) ?? id),
    holds: 'id',
  })
}

/** The same field under exactly this key, whatever the style. */
/* @__NO_SIDE_EFFECTS__ */
export function keyedDto<Field extends Spelling>(key: string, field: Field): Field {
  return Object.create(field, { key: { value: () => key } })
}

function idOf(sent: unknown): string | undefined {
  return typeof sent === 'string' ? sent : digitsOf(sent)
}

function digitsOf(sent: unknown): string | undefined {
  // String() would write 0.0000001 as 1e-7.
  if (typeof sent === 'number') {
    return sent.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
  }
  const text = sent instanceof ExactNumber ? sent.digits : sent
  return typeof text === 'string' && /^-?\d+(\.\d+)?$/.test(text) ? text : undefined
}
