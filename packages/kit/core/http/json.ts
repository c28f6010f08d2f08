import { check, type Checked, type Schema } from '../use-case/schema'

// JSON.parse rounds a number of more than 15 digits, and so can turn one record's id into another's.
// Such a number crosses JSON.parse and JSON.stringify as text, behind a mark that no server can know.
const mark = `#${Math.random().toString(36).slice(2)}#`
const textsAndNumbers = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d+(?:\.\d+)?)([eE][-+]?\d+)?/g

/** A JSON number that is kept digit for digit. In a request's body it is written as a number. */
export class ExactNumber {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }

  toString(): string {
    return this.digits
  }

  toJSON(): string {
    return mark + this.digits
  }
}

/** Whether a JavaScript number would change these digits. */
export function isTooLong(digits: string): boolean {
  return digits.length > 15 && String(Number(digits)) !== digits.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1')
}

/** Whether the value is an object with named members. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** `JSON.parse`, with an `ExactNumber` wherever it would round. Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    if (!/[\d.]{16}/.test(text)) return JSON.parse(text)
    const marked = text.replaceAll(textsAndNumbers, (token, digits?: string, exponent?: string) =>
      digits && !exponent && isTooLong(digits) ? `"${mark}${digits}"` : token,
    )
    return JSON.parse(marked, (_key, value: unknown) =>
      typeof value === 'string' && value.startsWith(mark) ? new ExactNumber(value.slice(mark.length)) : value,
    )
  } catch {
    return undefined
  }
}

/** `JSON.stringify`, which writes an `ExactNumber` with all its digits. */
export function stringifyJson(value: unknown): string | undefined {
  const text: string | undefined = JSON.stringify(value)
  return text?.replaceAll(new RegExp(`"${mark}(-?[\\d.]+)"`, 'g'), '$1')
}

/**
 * Checks parsed JSON. Where the schema will not take an `ExactNumber`, it is offered a whole one as
 * text, which suits an id, and a fraction as the nearest number. What it does not ask about stays exact.
 */
export async function checkJson<Data>(schema: Schema<unknown, Data>, json: unknown): Promise<Checked<Data>> {
  const result = await check(schema, json)
  if (!result.fields) return result

  let hasChanged = false
  function plain(value: unknown, path: string, isRefused: boolean): unknown {
    isRefused ||= Object.hasOwn(result.fields ?? {}, path)
    if (value instanceof ExactNumber && isRefused) {
      hasChanged = true
      return value.digits.includes('.') ? Number(value.digits) : value.digits
    }
    const member = (item: unknown, key: string | number): unknown =>
      plain(item, path ? `${path}.${key}` : String(key), isRefused)
    if (Array.isArray(value)) return value.map(member)
    if (!isRecord(value)) return value
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, member(item, key)]))
  }

  const offer = plain(json, '', false)
  return hasChanged ? checkJson(schema, offer) : result
}
