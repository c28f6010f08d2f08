import { query } from '@/core'
import { destinationKeys } from '../entities/keys'
import { pageCountOf, searchInput } from '../entities/search'
import { destinationsGateway } from '../gateways/destinations.gateway'

export const searchDestinations = query({
  name: 'destinations.search',
  description: 'Finds one page of destinations, by name or country.',
  input: searchInput,
  key: (search) => destinationKeys.searches.of(search),
  needs: { gateway: destinationsGateway },
  async handle({ gateway }, search, signal) {
    const results = await gateway.search(search, signal)
    const last = pageCountOf(results)
    // An old link may point past the end.
    return last > 0 && search.page > last ? gateway.search({ ...search, page: last }, signal) : results
  },
})
