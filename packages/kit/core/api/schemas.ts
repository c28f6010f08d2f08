import * as v from 'valibot'
import { ExactNumber, isRecord } from '../http/json'
import { msg } from '../text/translate'

/** A schema that reads a model from an answer. */
export type Model<Value> = v.GenericSchema<unknown, Value>

/** A schema that is made when it is first used, so that models may refer to each other in any order. */
export function model<Value>(make: () => Model<Value>): Model<Value> {
  let made: Model<Value> | undefined
  return v.lazy(() => (made ??= make()))
}

/** A property that may be missing. Servers send null for that too, whatever their documents say. */
export function optional<Value>(schema: Model<Value>): v.OptionalSchema<Model<Value | undefined>, undefined> {
  const missing = v.pipe(
    v.unknown(),
    v.transform(() => undefined),
  )
  // Every object inherits a function under a key such as "constructor".
  return v.optional(v.lazy((sent) => (sent === null || typeof sent === 'function' ? missing : schema)))
}

/** One of several models, which the value of one property tells apart. */
export function variant<Value>(
  key: string,
  members: readonly (readonly [string, v.GenericSchema])[],
): Model<Value> {
  const schemas = new Map<unknown, v.GenericSchema>(members)
  const none = v.never(`Its "${key}" must be one of: ${[...schemas.keys()].join(', ')}`)
  return v.lazy((sent) => (isRecord(sent) && schemas.get(sent[key])) || none) as Model<Value>
}

/** An object in a request. It goes without the properties that only the server may set. */
export function input(entries: v.ObjectEntries, readOnly: readonly string[] = []): v.GenericSchema {
  // Every object inherits a function under a key such as "constructor".
  const bare = (value: unknown): unknown =>
    isRecord(value) ? Object.assign(Object.create(null), value) : value
  return omitting(
    v.pipe(v.unknown(), v.transform(bare), v.looseObject(entries, msg('Fill this in.'))),
    readOnly,
  )
}

/** The same schema, for a value without these properties, and without those that are undefined. */
export function omitting(schema: v.GenericSchema, keys: readonly string[]): v.GenericSchema {
  const kept = (value: unknown): unknown =>
    isRecord(value)
      ? Object.fromEntries(
          Object.entries(value).filter(([key, item]) => item !== undefined && !keys.includes(key)),
        )
      : value
  return v.pipe(v.unknown(), v.transform(kept), schema)
}

/** A number that the app holds as its digits, and that goes out as a JSON number with all of them. */
export function exact(digits: v.GenericSchema<string>): v.GenericSchema {
  return v.pipe(
    v.unknown(),
    // In a `jsonField`, a person writes it as a number.
    v.transform(
      (value) =>
        (typeof value === 'number' || value instanceof ExactNumber ? String(value) : value) as string,
    ),
    digits,
    v.regex(/^-?(0|[1-9]\d*)(\.\d+)?$/, msg('Write a number like 1299.')),
    v.transform((text) => new ExactNumber(text)),
  )
}
