import type { Named } from '../list/seen'
import type { ListShown } from '../list/shown'
import type { Work } from '../use-case/each'
import type { TableState } from './store'

/** What the user has made of a table, as its view draws it. */
export interface TableShown {
  readonly selected: readonly Named[]
  /** How many of those are not among the rows. */
  readonly unseen: number
  /** Whether the filter lets more through than are selected, and how many in all, if the server says. */
  readonly hasMore: boolean
  readonly total: number | undefined
  readonly hidden: readonly string[]
  readonly work: Work | undefined
}

/** Sets the selected records beside the rows of this page. */
export function tableShown<T extends { readonly id: string }>(
  { rows, nameOf, total, pager }: ListShown<T>,
  { hidden, work }: TableState,
  selected: readonly Named[],
): TableShown {
  const names = new Map(rows.map((row) => [row.id, nameOf(row)]))
  const unseen = selected.filter(({ id }) => !names.has(id)).length
  return {
    // One may have been renamed since it was ticked.
    selected: selected.map(({ id, name }) => ({ id, name: names.get(id) ?? name })),
    unseen,
    hasMore:
      total === undefined ? !!pager : selected.length < total || selected.length - unseen < rows.length,
    total,
    hidden,
    work,
  }
}
