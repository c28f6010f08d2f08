import { isRecord } from '../http/json'

/** Whether two values look the same in a form, whose controls turn 10 into "10" and null into "". */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  }
  if (isRecord(a) && isRecord(b)) {
    return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]))
  }
  return asTyped(a) === asTyped(b)
}

/** Whether a server may have made `stored` of `sent`: it pads a decimal with zeros, and gives a file an address. */
export function mayBeStoredAs(sent: unknown, stored: unknown): boolean {
  if (sent instanceof File) return isRecord(stored) && stored.name === sent.name
  const unpadded = (value: unknown): unknown =>
    typeof value === 'string' && /^-?\d+\.\d+$/.test(value) ? value.replace(/\.?0+$/, '') : value
  return isSame(unpadded(sent), unpadded(stored))
}

/** A number as it is typed in English: 0.0000001, and never 1e-7. */
export function digitsOf(value: number): string {
  const text = String(value)
  return /\de/.test(text)
    ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
    : text
}

function asTyped(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('\r\n', '\n')
  if (typeof value === 'number') return digitsOf(value)
  // Such as a date.
  return value instanceof Object && 'toJSON' in value ? JSON.stringify(value) : (value ?? '')
}
