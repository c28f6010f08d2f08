import type { StandardSchemaV1 } from '@standard-schema/spec'
import { translate } from '../text/translate'
import type { FieldErrors } from './errors'

/** Any Standard Schema: Valibot, Zod, ArkType and others. */
export type Schema<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>

/** A parsed value, or what is wrong with it. */
export type Checked<T> = { readonly value: T; readonly fields?: undefined } | { readonly fields: FieldErrors }

/** Parses a value, or gives the first message for each wrong field. The whole value's path is ''. */
export async function check<T>(schema: Schema<unknown, T>, value: unknown): Promise<Checked<T>> {
  const result = await schema['~standard'].validate(value)
  if (!result.issues) return { value: result.value }

  const messages = result.issues.map(({ path = [], message }): [string, string] => [
    path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.'),
    translate(message),
  ])
  const fields = new Map<string, string>()
  for (const [path, message] of messages) if (!fields.has(path)) fields.set(path, message)
  return { fields: Object.fromEntries(fields) }
}

/** The first few field messages, as one line. */
export function summarize(fields: FieldErrors): string {
  return Object.entries(fields)
    .slice(0, 3)
    .map(([path, message]) => (path ? `${path}: ${message}` : message))
    .join('; ')
}
