import { isRecord } from './json'
import type { ApiStyle } from './style'

// Only what looks like a name in code is respelt. A key such as "USD" or "en-GB" is data.
const isName = (key: string): boolean => /^[a-z]\w*$/.test(key)

/** A key of the app's, as the server spells it. */
export function serverKey(key: string, { keys }: ApiStyle): string {
  return keys && isName(key) ? key.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) : key
}

/** A key of the server's, as the app spells it. */
export function appKey(key: string, { keys }: ApiStyle): string {
  return keys && isName(key)
    ? key.replaceAll(/_([a-z])/g, (_all, letter: string) => letter.toUpperCase())
    : key
}

/** A copy with every key respelt, at any depth. */
export function respell<T>(value: T, spell: typeof appKey, style: ApiStyle | undefined): T {
  if (!style?.keys) return value
  if (Array.isArray(value)) return value.map((item: unknown) => respell(item, spell, style)) as T
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [spell(key, style), respell(item, spell, style)]),
  ) as T
}
