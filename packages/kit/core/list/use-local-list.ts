import { useState } from 'react'
import type { ListQuery } from '../gateway/resource'
import { type FieldFilter, filterControls, filterOn } from './filters'
import { isNarrowed } from './query'
import type { ListControls } from './use-list-controls'
import { usePaused } from './use-paused'

/** A list's query and its controls, kept out of the URL, which a page with several lists would have to share out. */
export function useLocalList<Fields>(): { readonly query: ListQuery; readonly list: ListControls<Fields> } {
  const [{ q: text = '', ...chosen }, setChosen] = useState<ListQuery>({})
  const query = { ...chosen, q: usePaused(text) || undefined }
  // Any change but that of the page starts again from the first.
  const write = (changes: ListQuery): void => setChosen((now) => ({ ...now, page: undefined, ...changes }))

  return {
    query,
    list: {
      text,
      textTyped: (q) => write({ q }),
      sortChosen: (sort) => write({ sort }),
      pageChosen: (page) => write({ page }),
      ...filterControls(query, (name, changes) => setChosen((now) => withFilter(now, name, changes))),
      isNarrowed: isNarrowed(query),
      clearClicked: () => write({ q: undefined, filters: undefined, anyOf: undefined, ranges: undefined }),
    },
  }
}

function withFilter(query: ListQuery, name: string, changes: FieldFilter): ListQuery {
  const { values = [], ...bounds } = { ...filterOn(query, name), ...changes }
  return {
    ...query,
    page: undefined,
    filters: { ...query.filters, [name]: values.length > 1 ? undefined : values[0] },
    anyOf: { ...query.anyOf, [name]: values.length > 1 ? values : undefined },
    ranges: { ...query.ranges, [name]: bounds },
  }
}
