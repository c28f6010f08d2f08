import * as v from 'valibot'
import { isCalendarDay } from '../text/calendar-day'
import { parseNumber } from '../text/decimal'
import { AppError } from '../use-case/errors'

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

/** A calendar day, as "YYYY-MM-DD". */
export const dayField = /* @__PURE__ */ v.pipe(
  v.string(),
  v.description('A day, as YYYY-MM-DD.'),
  v.nonEmpty('Enter a date.'),
  v.check(isCalendarDay, 'Enter a date that exists.'),
)

/** For `.catch()`: moves a gateway's field messages to the names that a form has for those fields. */
export function renameFields(names: Readonly<Record<string, string>>): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof AppError)) throw error
    const fields = Object.entries(error.fields).map(([name, message]) => [names[name] ?? name, message])
    throw new AppError(error.kind, {
      message: error.message,
      fields: Object.fromEntries(fields),
      cause: error.cause,
    })
  }
}
