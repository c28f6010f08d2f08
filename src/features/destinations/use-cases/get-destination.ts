import * as v from 'valibot'
import { query } from '@/core'
import { destinationKeys } from '../entities/keys'
import { destinationsGateway } from '../gateways/destinations.gateway'

export const getDestination = query({
  name: 'destinations.get',
  description: 'Gives one destination.',
  input: v.object({ id: v.string() }),
  key: ({ id }) => destinationKeys.details.of(id),
  needs: { gateway: destinationsGateway },
  handle: ({ gateway }, { id }, signal) => gateway.getDestination(id, signal),
})
