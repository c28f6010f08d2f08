import * as v from 'valibot'
import type { Edit } from '../gateway/edit'
import { isCalendarDay } from '../text/calendar-day'
import { parseDecimal, parseNumber } from '../text/decimal'
import { looseKey } from '../text/text'
import { AppError } from '../use-case/errors'
import type { Schema } from '../use-case/schema'

// For the fields of a form.

/** Text that is not empty, without its outer spaces. */
export const textField = /* @__PURE__ */ v.pipe(
  v.string(),
  v.trim(),
  v.nonEmpty('Fill this in.'),
  v.maxLength(200, 'This can have at most 200 characters.'),
)

/** A number, or one typed as text. */
export const numberField = /* @__PURE__ */ v.pipe(
  v.union([v.number(), v.string()]),
  v.transform((value) => (typeof value === 'string' ? parseNumber(value) : value)),
  v.check((value: number) => Number.isFinite(value), 'Write a number like 1299 or 1299.5.'),
)

/** An exact amount, as text with only digits, a sign and a point. */
export const decimalField = /* @__PURE__ */ v.pipe(
  v.string(),
  v.description('A number as text, such as "19.99".'),
  v.transform((text) => parseDecimal(text) ?? ''),
  v.nonEmpty('Write a number like 1299 or 1299.50.'),
)

/** A calendar day, as "YYYY-MM-DD". */
export const dayField = /* @__PURE__ */ v.pipe(
  v.string(),
  v.description('A day, as YYYY-MM-DD.'),
  v.nonEmpty('Enter a date.'),
  v.check(isCalendarDay, 'Enter a date that exists.'),
)

/** The input of a command that edits a record of this schema: an `Edit`. */
/* @__NO_SIDE_EFFECTS__ */
export function editOf<Entries extends v.ObjectEntries>(
  schema: v.ObjectSchema<Entries, undefined>,
): Schema<Edit<v.InferInput<typeof schema>>, Edit<v.InferOutput<typeof schema>>> {
  const opened = v.optional(v.record(v.string(), v.unknown()))
  return v.object({ id: v.string(), changes: v.partial(schema), opened }) as never
}

/** For `.catch()`: moves a gateway's field messages to the names that a form has for those fields. */
export function renameFields(names: Readonly<Record<string, string>>): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof AppError)) throw error
    const renamed = new Map(Object.entries(names).map(([from, to]) => [looseKey(from), to]))
    const fields = Object.entries(error.fields).map(([name, message]) => [
      renamed.get(looseKey(name)) ?? name,
      message,
    ])
    throw new AppError(error.kind, {
      message: error.message,
      fields: Object.fromEntries(fields),
      cause: error.cause,
    })
  }
}
