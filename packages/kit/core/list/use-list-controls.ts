import { useNavigate } from '@tanstack/react-router'
import { useUrlText } from '../browser/use-url-text'
import type { ListQuery } from '../gateway/resource'
import { useNoteOfList } from './as-left'
import { type FilterControls, filterControls } from './filters'
import { isNarrowed } from './query'

/** What a list's toolbar, headers and pager need. */
export interface ListControls<Fields> extends FilterControls<Fields> {
  readonly text: string
  readonly textTyped: (text: string) => void
  readonly sortChosen: (sort: string | undefined) => void
  readonly pageChosen: (page: number) => void
  readonly isNarrowed: boolean
  readonly clearClicked: () => void
}

/** Writes each change of a list's query to the URL, from where `listQuery` reads it back. */
export function useListControls<Fields>(query: ListQuery): ListControls<Fields> {
  const navigate = useNavigate()
  useNoteOfList()
  // Any change but that of the page starts again from the first.
  const write = (changes: object, options = {}): Promise<void> =>
    navigate({
      to: '.',
      // The router's types know the app's routes, and this serves any of them.
      search: (now: object) => ({ ...now, page: undefined, ...changes }) as never,
      resetScroll: false,
      ...options,
    })
  const rangeParams = Object.keys(query.ranges ?? {}).flatMap((name) => [`${name}.from`, `${name}.to`])
  const [text, textTyped] = useUrlText(query.q ?? '', (q, options) => write({ q }, options))

  return {
    text,
    textTyped,
    sortChosen: (sort) => void write({ sort }),
    pageChosen: (page) => void write({ page }, { resetScroll: true }),
    ...filterControls(query, (name, { values, ...bounds }) => {
      const ends = Object.entries(bounds).map(([end, value]) => [`${name}.${end}`, value || undefined])
      void write({
        ...Object.fromEntries(ends),
        ...(values && { [name]: values.length > 1 ? values : values[0] }),
      })
    }),
    isNarrowed: isNarrowed(query),
    clearClicked: () =>
      void write(
        Object.fromEntries(
          ['q', ...Object.keys(query.filters ?? {}), ...rangeParams].map((name) => [name, undefined]),
        ),
      ),
  }
}
