import { replaceEqualDeep } from '@tanstack/react-query'

/**
 * Keeps the objects of `previous` that are unchanged in `next`, so that their rows do not render.
 * TanStack Query pairs a list's items by index, and so would copy every one after a delete.
 */
export function shareById(previous: unknown, next: unknown): unknown {
  if (!Array.isArray(previous) || !Array.isArray(next) || idOf(next[0]) === undefined) {
    return replaceEqualDeep(previous, next)
  }

  const known = new Map<unknown, unknown>()
  for (const item of previous) known.set(idOf(item), item)
  const shared = next.map((item: unknown) => replaceEqualDeep(known.get(idOf(item)), item))
  return shared.length === previous.length && shared.every((item, index) => item === previous[index])
    ? previous
    : shared
}

function idOf(item: unknown): unknown {
  return (item as { id?: unknown } | null | undefined)?.id
}
