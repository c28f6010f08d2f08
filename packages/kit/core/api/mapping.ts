import { unexpectedShape } from '../http/answer'
import type { HttpAnswer } from '../http/client'
import { readDay, readInstant } from '../http/times'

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

/** A day, as YYYY-MM-DD. */
export function dayOf(sent: string): string {
  return readDay(sent) ?? refuse(`Expected a day but received "${sent.slice(0, 60)}"`)
}

/** An instant in ISO form, in UTC. One with no zone is taken to be in UTC. */
export function instantOf(sent: string): string {
  return readInstant(sent) ?? refuse(`Expected a date and time but received "${sent.slice(0, 60)}"`)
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
