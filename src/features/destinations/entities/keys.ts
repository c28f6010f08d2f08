import { cacheKey } from '@/core'
import type { Destination } from './destination'
import type { SearchResults } from './search'

/** Where the query cache keeps destinations. */
export const destinationKeys = {
  searches: cacheKey<SearchResults>('destinations', 'search'),
  details: cacheKey<Destination>('destinations', 'detail'),
  saved: cacheKey<readonly Destination[]>('destinations', 'saved'),
}
