import { type Condition, conditionsOf } from '../gateway/conditions'
import type { Bounds, ListQuery } from '../gateway/resource'
import type { ListWork } from '../http/style'

/** What a server may be asked to do to a list. Whether it does is checked. */
export interface Abilities {
  /** With `cursor`, a page is reached only through the one before it. */
  readonly paging?: 'numbers' | 'cursor'
  /** A guess at the number of the first page, which takes one more request to check. */
  readonly firstPage?: 0 | 1
  readonly search?: boolean
  /** The fields that it sorts by, or true for all. */
  readonly sort?: boolean | readonly string[]
  /** Set if the server may not know a field, and sort by another. Its rows must then be about in order. */
  readonly checksOrder?: boolean
  /** The fields that it filters by, or true for all: by one value, by several, and by a range. */
  readonly filters?: boolean | readonly string[]
  readonly anyOf?: boolean | readonly string[]
  readonly ranges?: boolean | readonly string[]
  /** Whether it gives just the records with some ids. */
  readonly ids?: boolean
}

/** The part of a query that is left to the server. */
export interface Narrowing {
  readonly q?: string
  readonly sort?: { readonly field: string; readonly isDescending: boolean }
  readonly filters: Readonly<Record<string, string>>
  readonly anyOf?: Readonly<Record<string, readonly string[]>>
  readonly ranges?: Readonly<Record<string, Bounds>>
  readonly ids?: readonly string[]
}

/** One part of a query, which a server does or does not do. A sort's value is "asc" or "desc". */
export interface Ask extends Omit<Condition, 'kind'> {
  readonly kind: ListWork
}

export function asksOf(query: ListQuery): Ask[] {
  const [q, sort] = [query.q?.trim(), query.sort]
  const asks: Ask[] = conditionsOf(query)
  if (q) asks.push({ kind: 'search', field: '', values: [q] })
  if (sort) {
    asks.push({
      kind: 'sort',
      field: sort.replace(/^-/, ''),
      values: [sort.startsWith('-') ? 'desc' : 'asc'],
    })
  }
  return asks
}

/** What each row of an answer must show. None for a search or a sort, where servers have rules of their own. */
export function conditionOf({ kind, field, values }: Ask): Condition | undefined {
  return kind === 'search' || kind === 'sort'
    ? undefined
    : { kind: kind === 'ids' ? 'anyOf' : kind, field, values }
}

export function isOffered(can: Abilities, { kind, field }: Ask): boolean {
  const offer = { ...can, filter: can.filters, from: can.ranges, to: can.ranges }[kind]
  return offer === true || (offer || []).includes(field)
}

export function narrowingOf(asks: readonly Ask[]): Narrowing {
  const of = (...kinds: Ask['kind'][]): Ask[] => asks.filter(({ kind }) => kinds.includes(kind))
  const endOf = (kind: Ask['kind'], field: string): string | undefined =>
    of(kind).find((ask) => ask.field === field)?.values[0]
  const [sort] = of('sort')

  return {
    q: of('search')[0]?.values[0],
    sort: sort && { field: sort.field, isDescending: sort.values[0] === 'desc' },
    filters: Object.fromEntries(of('filter').map(({ field, values: [value = ''] }) => [field, value])),
    anyOf: Object.fromEntries(of('anyOf').map(({ field, values }) => [field, values])),
    ranges: Object.fromEntries(
      of('from', 'to').map(({ field }) => [field, { from: endOf('from', field), to: endOf('to', field) }]),
    ),
    ids: of('ids')[0]?.values,
  }
}

/** Whether the server is asked to hold any record back. */
export function isNarrowing({ q, ids, filters, anyOf, ranges }: Narrowing): boolean {
  return !!(q ?? ids) || Object.keys({ ...filters, ...anyOf, ...ranges }).length > 0
}
