import { isRecord } from '../http/json'

export { isSame } from '../gateway/stored'

/** A copy that later typing cannot change. Files stay the same objects. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T
  return isRecord(value)
    ? (Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T)
    : value
}
