import { isRecord } from '../http/json'

/** Whether two values look the same in a form, whose controls turn 10 into "10" and null into "". */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  }
  if (isRecord(a) && isRecord(b)) return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]))
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  return asTyped(a) === asTyped(b)
}

/** A copy that later typing cannot change. Files stay the same objects. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T
  return isRecord(value)
    ? (Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T)
    : value
}

function asTyped(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('\r\n', '\n')
  return typeof value === 'number' ? String(value) : (value ?? '')
}
