import * as v from 'valibot'
import { dayDto, httpClient, idDto, numberDto, path, service, textDto } from '@/core'
import type { DestinationsGateway } from './destinations.port'

const destinationDto = v.object({
  id: v.pipe(idDto, v.transform(String)),
  name: textDto,
  country: textDto,
  description: textDto,
  departsOn: dayDto,
  priceCents: v.pipe(numberDto, v.integer()),
})

const pageDto = v.object({
  items: v.array(destinationDto),
  total: v.number(),
  page: v.number(),
  pageSize: v.number(),
})

export const remoteDestinationsGateway = service({
  name: 'destinations.remote',
  lifetime: 'scoped',
  needs: { http: httpClient },
  create: ({ http }): DestinationsGateway => ({
    search: async ({ q, sort, page }, signal) =>
      (await http.get('/destinations', { query: { q: q.trim(), sort, page }, expect: pageDto, signal })).data,
    getDestination: async (id, signal) =>
      (await http.get(path`/destinations/${id}`, { expect: destinationDto, signal })).data,
    create: async (body) =>
      (await http.post('/destinations', { body, expect: v.pick(destinationDto, ['id']) })).data.id,
    getSaved: async (signal) =>
      (await http.get('/saved-destinations', { expect: v.array(destinationDto), signal })).data,
    async setSaved(id, isSaved) {
      await http[isSaved ? 'put' : 'delete'](path`/saved-destinations/${id}`)
    },
  }),
})
