import { isRecord, stringifyJson } from '../http/json'
import { keepingLineBreaks } from '../http/multipart-body'
import type { QueryParams } from '../http/style'

/**
 * For each parameter whose list or object goes as one text, what stands between its items. With `&`, each of an
 * object's keys is a parameter of its own. Other lists repeat their name.
 */
export type Separators = Readonly<Record<string, string>>

/** How a body goes, if not as JSON. With `json-or-multipart`, it is a form only when it holds a file. */
export type BodyFormat = 'form' | 'multipart' | 'json-or-multipart' | 'raw'

/** Any other object goes as `name[key]=value`. */
export function encodeQuery(
  query: Readonly<Record<string, unknown>>,
  separators: Separators = {},
): QueryParams {
  function entriesOf(name: string, value: unknown): [string, string[]][] {
    const separator = Object.hasOwn(separators, name) ? separators[name] : undefined
    const pairs =
      isRecord(value) && Object.entries(value).filter(([, item]) => item !== undefined && item !== null)
    if (pairs && separator === '&') return Object.entries(encodeQuery(value)) as [string, string[]][]
    if (pairs && !separator) return pairs.flatMap(([key, item]) => entriesOf(`${name}[${key}]`, item))

    const texts = (pairs || [value ?? []]).flat().map(textOf)
    return [[name, separator && texts.length > 0 ? [texts.join(separator)] : texts]]
  }
  return Object.fromEntries(Object.entries(query).flatMap(([name, value]) => entriesOf(name, value)))
}

/** A body as the HTTP client takes it. */
export function encodeBody(body: unknown, format: BodyFormat | undefined): unknown {
  if (format === 'raw') return body instanceof Blob ? body : new Blob([textOf(body)])
  if (!format || !isRecord(body)) return body

  // A form has no null, and servers read an empty field as one.
  const parts = Object.entries(body).flatMap(([key, value]) =>
    value === undefined ? [] : [value].flat().map((item): [string, unknown] => [key, item ?? '']),
  )
  if (format === 'form') return new URLSearchParams(parts.map(([key, item]) => [key, textOf(item)]))
  if (format === 'json-or-multipart' && !parts.some(([, item]) => item instanceof Blob)) return body

  const form = new FormData()
  for (const [key, item] of parts) form.append(key, item instanceof Blob ? item : textOf(item))
  return keepingLineBreaks(
    form,
    parts.flatMap(([key, item]) => (isRecord(item) ? key : [])),
  )
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : (stringifyJson(value) ?? '')
}
