import {
  AppError,
  currentUser,
  matching,
  msg,
  requirePermission,
  searchable,
  service,
  currentLanguage,
} from '@/core'
import type { Destination } from '../entities/destination'
import { ordererFor } from '../entities/orderer'
import type { DestinationsGateway } from './destinations.port'
import { sampleDestinations } from './destinations.sample'

const pageSize = 12

export const inMemoryDestinationsGateway = service({
  name: 'destinations.inMemory',
  lifetime: 'singleton',
  needs: { users: currentUser },
  create({ users }): DestinationsGateway {
    const destinations = [...sampleDestinations]
    const savedByUser = new Map<string, Set<Destination>>()

    function find(id: string): Destination {
      const destination = destinations.find((candidate) => candidate.id === id)
      if (!destination) throw new AppError('not-found')
      return destination
    }

    async function usersSaved(): Promise<Set<Destination>> {
      const { id } = requirePermission(await users.get(), 'bookmarks.manage')
      const saved = savedByUser.get(id) ?? new Set()
      savedByUser.set(id, saved)
      return saved
    }

    return {
      async search({ q, sort, page }) {
        const matches = matching(q)
        const found = destinations
          .filter(({ name, country }) => matches(`${name} ${country}`))
          .toSorted(ordererFor(sort, currentLanguage().locale))
        return {
          items: found.slice((page - 1) * pageSize, page * pageSize),
          total: found.length,
          page,
          pageSize,
        }
      },
      getDestination: async (id) => find(id),
      async create(destination) {
        requirePermission(await users.get(), 'content.create')
        if (destinations.some(({ name }) => searchable(name) === searchable(destination.name))) {
          const message = msg('A destination with this name already exists.')
          throw new AppError('invalid', { message, fields: { name: message } })
        }
        const id = String(destinations.length + 1)
        destinations.push({ ...destination, id })
        return id
      },
      getSaved: async () => [...(await usersSaved())],
      async setSaved(id, isSaved) {
        const saved = await usersSaved()
        if (isSaved) saved.add(find(id))
        else saved.delete(find(id))
      },
    }
  },
})
