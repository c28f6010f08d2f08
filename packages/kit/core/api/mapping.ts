import type { Attachment } from '../gateway/files'
import { unexpectedShape } from '../http/answer'
import type { HttpAnswer } from '../http/client'
import { ExactNumber, isRecord, parseJson, stringifyJson } from '../http/json'
import { lastSegment } from '../http/request'
import { readDay, readInstant } from '../http/times'
import type { Named } from '../list/seen'
import { AppError } from '../use-case/errors'

// Small steps between an API's model and an entity. Each is typed, so that a changed model is a type error.

/** Converts a value, if there is one. */
export function maybe<Value, Result>(
  value: Value | null | undefined,
  convert: (value: Value) => Result,
): Result | undefined {
  return value === null || value === undefined || value === '' ? undefined : convert(value)
}

/** For a field that stored records may lack, though a request must have it. The request's own check asks for it. */
export function demanded<Value>(value: Value | null | undefined): Value {
  return (value ?? undefined) as Value
}

/** A record's id, as text. Many documents call it optional, as their requests lack it. */
export function idOf(id: string | number | null | undefined): string {
  return maybe(id, String) ?? refuse('A record has no id')
}

/** The id at the end of a link to a record, as HAL and JSON-LD have one. */
export function idInLink(link: string | null | undefined): string | undefined {
  return lastSegment(link?.replace(/\{.*/, '') ?? '')
}

/** An embedded record as a `namedField` holds it, if there is one. */
export function namedOf(
  id: string | number | null | undefined,
  name: string | number | null | undefined,
): Named | undefined {
  return maybe(id, () => ({ id: String(id), name: maybe(name, String) ?? `#${id}` }))
}

/** For a value that comes as text, as a number, or as a whole record with an id. */
export function textOf(sent: unknown): string | undefined {
  const value = isRecord(sent) ? sent.id : sent
  return ['string', 'number', 'boolean'].includes(typeof value) || value instanceof ExactNumber
    ? String(value)
    : undefined
}

/** Converts an object of which the user has filled in any part. */
export function unlessBlank<Value extends object, Result>(
  value: Value,
  convert: (value: Value) => Result,
): Result | undefined {
  const isBlank = (part: unknown): boolean =>
    part instanceof Object
      ? Object.values(part).every(isBlank)
      : part === null || part === '' || part === false
  return isBlank(value) ? undefined : convert(value)
}

/** A value of no fixed shape, as the text that a `jsonField` holds. */
export function toJsonText(sent: unknown): string {
  const text = stringifyJson(sent) ?? 'null'
  // JSON.parse would round a long number.
  return /[\d.]{16}/.test(text) ? text : JSON.stringify(JSON.parse(text), null, 2)
}

/** The other way. The request's own check says whether it fits. */
export function fromJsonText<Value>(text: string | null): Value {
  return (text === null ? undefined : parseJson(text)) as Value
}

/** The file that the user has chosen, if it is not one that the server has already. */
export function newFile(file: Attachment | null): File | undefined {
  return file instanceof File ? file : undefined
}

/** A day, as YYYY-MM-DD. */
export function dayOf(sent: string): string {
  return readDay(sent) ?? refuse(`Expected a day but received "${sent.slice(0, 60)}"`)
}

/** An instant in ISO form, in UTC. One with no zone is taken to be in UTC. */
export function instantOf(sent: string): string {
  return readInstant(sent) ?? refuse(`Expected a date and time but received "${sent.slice(0, 60)}"`)
}

/** For `.then()`, where a document says that a read may give nothing: there is then no such record. */
export function found<Data>({ data, headers }: HttpAnswer<Data>): HttpAnswer<NonNullable<Data>> {
  if (data === undefined || data === null) throw new AppError('not-found')
  return { data, headers }
}

/** For `.then()`: takes a record out of its envelope. */
export function inside<Data, Key extends keyof Data>(
  key: Key,
): (answer: HttpAnswer<Data>) => HttpAnswer<NonNullable<Data[Key]>> {
  return ({ data, headers }) => ({ data: data[key] ?? refuse(`It has no "${String(key)}"`), headers })
}

function refuse(problem: string): never {
  throw unexpectedShape(problem)
}
