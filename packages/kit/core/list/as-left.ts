import { useMatch } from '@tanstack/react-router'
import { useEffect } from 'react'
import { useService } from '../di/react'
import { service } from '../di/service'

type Search = Readonly<Record<string, string | number | undefined>>

/** The search parameters that each list last had, by its path. */
const lastSearches = service({
  name: 'lastSearches',
  lifetime: 'scoped',
  create: () => new Map<string, Search>(),
})

/** Notes how the list on this page stands. */
export function useNoteOfList(): void {
  const searches = useService(lastSearches)
  const { pathname, search } = useMatch({ strict: false })
  useEffect(
    () => void searches.set(pathname.replace(/\/$/, ''), search as Search),
    [searches, pathname, search],
  )
}

/** The props of a link back to a list, with the search, the sort and the page that the user left it on. */
export function useListAsLeft<Path extends string>(to: Path): { readonly to: Path; readonly search: {} } {
  return { to, search: useService(lastSearches).get(to) ?? {} }
}
