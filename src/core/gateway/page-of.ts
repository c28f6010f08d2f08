import { searchable } from '../text/text'
import type { ListQuery, Paged } from './resource'

/** How many records a page holds, where the server does not decide. */
export const pageSize = 20

let collator: Intl.Collator | undefined

/** Searches, filters, sorts and pages a whole list. A search looks in every text but the ids. */
export function pageOf<Item extends { readonly id: string }>(
  all: readonly Item[],
  query: ListQuery = {},
): Paged<Item> {
  const { q = '', sort, filters = {}, ids } = query
  if (ids) {
    const items = all.filter(({ id }) => ids.includes(id))
    return { items, page: 1, pageCount: 1, total: items.length }
  }

  const wanted = searchable(q)
  const required = Object.entries(filters).filter(([, value]) => value !== undefined)
  const valuesOf = (item: Item, name: string): unknown[] => [Reflect.get(item, name)].flat()
  const hasText = (item: Item, name: string): boolean =>
    !/^id$|Id$/.test(name) &&
    valuesOf(item, name).some((text) => typeof text === 'string' && searchable(text).includes(wanted))

  const found = all.filter(
    (item) =>
      required.every(([name, value]) => valuesOf(item, name).some((held) => String(held) === value)) &&
      (!wanted || Object.keys(item).some((name) => hasText(item, name))),
  )
  if (sort) {
    const [name, sign] = sort.startsWith('-') ? [sort.slice(1), -1] : [sort, 1]
    found.sort((a, b) => sign * compare(Reflect.get(a, name), Reflect.get(b, name)))
  }

  const pageCount = Math.max(1, Math.ceil(found.length / pageSize))
  const page = Math.min(query.page ?? 1, pageCount)
  return { items: found.slice((page - 1) * pageSize, page * pageSize), page, pageCount, total: found.length }
}

/** Numbers and decimals by size, text as a reader expects, with 2 before 10, and what is empty last. */
function compare(a: unknown, b: unknown): number {
  const isEmpty = (value: unknown): boolean => (value ?? '') === ''
  if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b))
  collator ??= new Intl.Collator(undefined, { numeric: true })
  return Number(a) - Number(b) || collator.compare(String(a), String(b))
}
