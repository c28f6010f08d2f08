import type { Destination, NewDestination } from '../entities/destination'
import type { Search, SearchResults } from '../entities/search'

export interface DestinationsGateway {
  /** Looks in names and countries, whatever their case and accents. */
  search(search: Search, signal?: AbortSignal): Promise<SearchResults>
  getDestination(id: string, signal?: AbortSignal): Promise<Destination>
  /** Gives the new id. Fails with `invalid`, on the field `name`, if the name is taken. */
  create(destination: NewDestination): Promise<string>
  /** The signed-in user's own, in the order that they were saved. */
  getSaved(signal?: AbortSignal): Promise<readonly Destination[]>
  setSaved(id: string, isSaved: boolean): Promise<void>
}
