import { query } from '@/core'
import { destinationKeys } from '../entities/keys'
import { destinationsGateway } from '../gateways/destinations.gateway'

export const getSavedDestinations = query({
  name: 'destinations.get-saved',
  description: "Lists the signed-in user's saved destinations.",
  permission: 'bookmarks.manage',
  // The key needs no user's id: each user has a cache of their own.
  key: () => destinationKeys.saved,
  needs: { gateway: destinationsGateway },
  handle: ({ gateway }, _input, signal) => gateway.getSaved(signal),
})
