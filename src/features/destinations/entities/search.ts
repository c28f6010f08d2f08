import * as v from 'valibot'
import type { Destination } from './destination'

export const defaultSearch = { q: '', sort: 'name', page: 1 } as const

const q = v.optional(v.string(), defaultSearch.q)
const sort = v.optional(v.picklist(['name', 'price', 'departure']), defaultSearch.sort)
const pageNumber = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1_000_000))

/** A search as a caller gives it. Anything wrong is refused. */
export const searchInput = v.optional(
  v.object({ q, sort, page: v.optional(pageNumber, defaultSearch.page) }),
  {},
)

/** A search as a URL holds it. Anything wrong gives way to the default, so that an old link still opens. */
export const searchInUrl = v.object({
  q: v.fallback(q, defaultSearch.q),
  sort: v.fallback(sort, defaultSearch.sort),
  page: v.fallback(
    v.optional(v.pipe(v.unknown(), v.transform(Number), pageNumber), defaultSearch.page),
    defaultSearch.page,
  ),
})

export type Search = v.InferOutput<typeof searchInput>

export interface SearchResults {
  readonly items: readonly Destination[]
  readonly total: number
  /** Counts from 1. */
  readonly page: number
  readonly pageSize: number
}

export function pageCountOf({ total, pageSize }: SearchResults): number {
  return Math.ceil(total / pageSize)
}
