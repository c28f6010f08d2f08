import * as v from 'valibot'
import type { Attachment } from '../gateway/files'
import { parseJson } from '../http/json'
import type { Named } from '../list/seen'
import { isCalendarDay } from '../text/calendar-day'
import { parseDecimal, parseNumber, parseWholeNumber } from '../text/decimal'
import { looseKey } from '../text/text'
import { msg } from '../text/translate'
import { renamingFields } from '../use-case/errors'

export { editOf } from './edit-of'

// For the fields of a form.

/** Lets a build drop a schema that nothing uses, with all its parts. Valibot's would otherwise be in the first page. */
/* @__NO_SIDE_EFFECTS__ */
function ifUsed<T>(make: () => T): T {
  return make()
}

/** Text that is not empty, without its outer spaces. It may have any length. */
export const anyTextField = ifUsed(() => v.pipe(v.string(), v.trim(), v.nonEmpty(msg('Fill this in.'))))

/** The same, on one line. */
export const textField = ifUsed(() =>
  v.pipe(anyTextField, v.maxLength(200, msg('This can have at most 200 characters.'))),
)

/** Text of many lines. */
export const longTextField = ifUsed(() =>
  v.pipe(anyTextField, v.maxLength(10_000, msg('This can have at most 10,000 characters.'))),
)

/** A password, whose spaces count. */
export const secretField = ifUsed(() => v.pipe(v.string(), v.nonEmpty(msg('Fill this in.'))))

/** An email address. Only sending to it can tell more. */
export const emailField = ifUsed(() =>
  v.pipe(
    textField,
    v.regex(/^[^\s@]+@[^\s@]+\.[^\s@]+$/, msg('Enter an email address, such as you@example.com.')),
  ),
)

/** The address of a web page. */
export const urlField = ifUsed(() =>
  v.pipe(
    v.string(),
    v.trim(),
    v.regex(/^https?:\/\/[^\s/?#]+\S{0,2000}$/i, msg('Enter an address, such as https://example.com.')),
  ),
)

/** A number, or one typed as text. */
export const numberField = ifUsed(() =>
  v.pipe(
    v.union([v.number(), v.string()]),
    v.transform((value) => (typeof value === 'string' ? parseNumber(value) : value)),
    v.check((value: number) => Number.isFinite(value), msg('Write a number like 1299 or 1299.5.')),
  ),
)

/** A whole number, or one typed as text. */
export const integerField = ifUsed(() =>
  v.pipe(
    v.union([v.number(), v.string()]),
    v.transform((value) => (typeof value === 'string' ? parseWholeNumber(value) : value)),
    v.check((value: number) => Number.isSafeInteger(value), msg('Write a whole number, like 1299.')),
  ),
)

/** An exact amount, as text with only digits, a sign and a point. */
export const decimalField = ifUsed(() =>
  v.pipe(
    v.string(),
    v.description('A number as text, such as "19.99".'),
    v.transform((text) => parseDecimal(text) ?? ''),
    v.nonEmpty(msg('Write a number like 1299 or 1299.50.')),
  ),
)

/** A calendar day, as "YYYY-MM-DD". */
export const dayField = ifUsed(() =>
  v.pipe(
    v.string(),
    v.description('A day, as YYYY-MM-DD.'),
    v.nonEmpty(msg('Enter a date.')),
    v.check(isCalendarDay, msg('Enter a date that exists.')),
  ),
)

/** An instant, in ISO form. `<InstantInput>` shows it in the user's time zone. */
export const instantField = ifUsed(() => v.pipe(v.string(), v.isoTimestamp(msg('Enter a date and a time.'))))

/** The id of another record. */
export const refField = ifUsed(() => v.pipe(v.string(), v.nonEmpty(msg('Choose one from the list.'))))

/** The ids of other records. There may be none. */
export const refsField = ifUsed(() => v.array(refField))

/** Another record, where no list of those can be asked for its name. A blank form holds null. */
export const namedField = ifUsed(
  () =>
    v.nonNullable(
      v.nullable(v.object({ id: v.string(), name: v.string() })),
      msg('Choose one from the list.'),
    ) as v.GenericSchema<Named | null, Named>,
)

/** A value of no fixed shape, as JSON. */
export const jsonField = ifUsed(() =>
  v.pipe(
    anyTextField,
    v.check((text) => parseJson(text) !== undefined, msg('This is not valid JSON.')),
  ),
)

/** One of a list's values, or any other: a server's list may grow before the app knows. */
/* @__NO_SIDE_EFFECTS__ */
export function choiceField<Known extends string>(
  known: readonly Known[],
): v.GenericSchema<Known | (string & {})> {
  return v.pipe(refField, v.description(`Usually one of: ${known.join(', ')}.`))
}

/** A list of short texts, which may be empty. */
export const tagsField = ifUsed(() => v.array(textField))

/** A file. A blank form holds null. */
export const fileField = ifUsed(
  () =>
    v.nonNullable(
      v.nullable(v.union([v.file(), v.object({ name: v.string(), url: v.string() })])),
      msg('Choose a file.'),
    ) as v.GenericSchema<Attachment | null, Attachment>,
)

/** The same field, but it may be left blank, and is then null. */
/* @__NO_SIDE_EFFECTS__ */
export function optionalField<Input, Output>(
  field: v.GenericSchema<Input, Output>,
): v.GenericSchema<Input | null, Output | null> {
  const blank = v.pipe(
    v.unknown(),
    v.transform(() => null),
  )
  const isBlank = (value: unknown): boolean =>
    value === null || (typeof value === 'string' && value.trim() === '')
  return v.optional(
    v.lazy((value) => (isBlank(value) ? blank : field)),
    null,
  ) as never
}

/** For `.catch()`: moves a gateway's field messages to the names that a form has for those fields. */
export function renameFields(names: Readonly<Record<string, string>>): (error: unknown) => never {
  const renamed = new Map(Object.entries(names).map(([from, to]) => [looseKey(from), to]))
  return renamingFields((name) => renamed.get(looseKey(name)) ?? name)
}
