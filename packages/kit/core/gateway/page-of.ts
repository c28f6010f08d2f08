import { formatNumber } from '../text/numbers'
import { compareText, matching } from '../text/text'
import { conditionsOf, meets } from './conditions'
import { isStoredFile } from './files'
import type { ListQuery, Paged } from './resource'

/** How many records a page holds, where the server does not decide. */
export const pageSize = 20

/** Searches, filters, sorts and pages a whole list. A search looks in every text and number but the ids. */
export function pageOf<Item extends { readonly id: string }>(
  all: readonly Item[],
  query: ListQuery = {},
): Paged<Item> {
  const { q = '', sort, ids } = query
  if (ids) {
    const wanted = new Set(ids)
    const items = all.filter(({ id }) => wanted.has(id))
    return { items, page: 1, pageCount: 1, total: items.length }
  }

  const matches = matching(q)
  const conditions = conditionsOf(query)
  // As one text, so that a whole name finds a record that holds it in two fields.
  const textOf = (item: Item): string => spellingsOf(item).join(' ')

  const found = all.filter(
    (item) => conditions.every((condition) => meets(item, condition)) && (!q || matches(textOf(item))),
  )
  if (sort) {
    const [name, sign] = sort.startsWith('-') ? [sort.slice(1), -1] : [sort, 1]
    found.sort((a, b) => compareValues(Reflect.get(a, name), Reflect.get(b, name), sign))
  }

  if (query.all) return { items: found, page: 1, pageCount: 1, total: found.length }
  const pageCount = Math.max(1, Math.ceil(found.length / pageSize))
  const page = Math.min(query.page ?? 1, pageCount)
  return { items: found.slice((page - 1) * pageSize, page * pageSize), page, pageCount, total: found.length }
}

/** The texts in a value, at any depth. A number with a fraction is also found as the page shows it. */
function spellingsOf(value: unknown): string[] {
  if (value instanceof Object) {
    // Nobody sees a file's address.
    if (isStoredFile(value)) return spellingsOf(value.name)
    return Object.entries(value).flatMap(([name, part]) => (/^id$|Ids?$/.test(name) ? [] : spellingsOf(part)))
  }
  if (typeof value !== 'string' && typeof value !== 'number') return []
  return /^-?\d+\.\d+$/.test(String(value)) ? [String(value), formatNumber(value)] : [String(value)]
}

/** Numbers and decimals by size, text as a reader expects, with 2 before 10. What is empty is last either way. */
export function compareValues(a: unknown, b: unknown, sign: number): number {
  const isEmpty = (value: unknown): boolean => (value ?? '') === ''
  if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b))
  return sign * (Number(a) - Number(b) || compareText(String(a), String(b)))
}
