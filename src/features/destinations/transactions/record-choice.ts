import type { QueryClient } from '@tanstack/react-query'
import { queryClient, transaction, updateCache } from '@/core'
import type { Destination } from '../entities/destination'
import { destinationKeys } from '../entities/keys'
import type { Choice } from '../entities/pending-choices.store'
import type { SearchResults } from '../entities/search'

/** Records a choice that the server has confirmed. */
export const recordChoice = transaction({
  name: 'destinations.recordChoice',
  needs: { cache: queryClient },
  commit({ cache }, { id, isSaved }: Choice) {
    const added = isSaved ? findInCache(cache, id) : []
    updateCache(cache, destinationKeys.saved, (saved) => [
      ...saved.filter((other) => other.id !== id),
      ...added,
    ])
    // It was saved without ever being shown, from the console say, so only the server can list it.
    if (isSaved && added.length === 0) void cache.invalidateQueries({ queryKey: destinationKeys.saved })
  },
})

function findInCache(cache: QueryClient, id: string): readonly Destination[] {
  const searches = cache.getQueriesData<SearchResults>({ queryKey: destinationKeys.searches })
  const found =
    cache.getQueryData<Destination>(destinationKeys.details.of(id)) ??
    searches.flatMap(([, results]) => results?.items ?? []).find((destination) => destination.id === id)
  return found ? [found] : []
}
