import { type Context, Hono } from 'hono'
import * as v from 'valibot'
import { calendarDay, checked, invalid, problem, readBody } from '../http.ts'
import type { Sessions } from '../sessions.ts'
import sample from './destinations.json' with { type: 'json' }

const text = v.pipe(v.string('This must be text.'), v.trim())

const newDestination = v.object({
  name: v.pipe(
    text,
    v.nonEmpty('Enter a name.'),
    v.maxLength(100, 'A name can have at most 100 characters.'),
  ),
  country: v.pipe(
    text,
    v.nonEmpty('Enter a country.'),
    v.maxLength(100, 'A country can have at most 100 characters.'),
  ),
  description: v.pipe(text, v.maxLength(2000, 'A description can have at most 2,000 characters.')),
  departsOn: calendarDay,
  priceCents: v.message(
    v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(100_000_000)),
    'A price is whole cents, from 0 to 100000000.',
  ),
})

const listQuery = v.object({
  q: v.optional(v.string(), ''),
  sort: v.optional(v.picklist(['name', 'price', 'departure']), 'name'),
  page: v.optional(
    v.pipe(v.string(), v.regex(/^[1-9]\d{0,8}$/, 'Pages count from 1.'), v.transform(Number)),
    '1',
  ),
})

type Destination = v.InferOutput<typeof newDestination> & { id: string }

const pageSize = 12
const fold = (words: string): string =>
  words
    .trim()
    .toLowerCase()
    .normalize('NFD')
    .replaceAll(/\p{Mn}/gu, '')

export function routes(sessions: Sessions): Hono {
  const destinations = new Map<string, Destination>(
    sample.map((destination) => [destination.id, destination]),
  )
  const saved = new Map<string, Set<string>>()

  function find(id: string): Destination {
    const destination = destinations.get(id)
    if (!destination) throw problem(404, `There is no destination ${id}.`)
    return destination
  }

  function savedIds(c: Context): Set<string> {
    const { id } = sessions.require(c)
    const ids = saved.get(id) ?? new Set()
    saved.set(id, ids)
    return ids
  }

  return new Hono()
    .get('/destinations', (c) => {
      // An empty parameter is one that was not given.
      const { q, sort, page } = checked(
        listQuery,
        Object.fromEntries(Object.entries(c.req.query()).filter(([, value]) => value)),
      )
      const words = fold(q).split(/\s+/)
      const found = [...destinations.values()]
        .filter(({ name, country }) => words.every((word) => fold(`${name} ${country}`).includes(word)))
        .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      if (sort === 'price') found.sort((a, b) => a.priceCents - b.priceCents)
      if (sort === 'departure') found.sort((a, b) => Date.parse(a.departsOn) - Date.parse(b.departsOn))
      const start = (page - 1) * pageSize
      return c.json({ items: found.slice(start, start + pageSize), total: found.length, page, pageSize })
    })
    .get('/destinations/:id', (c) => c.json(find(c.req.param('id'))))
    .post('/destinations', async (c) => {
      sessions.require(c, 'admin')
      const body = await readBody(c.req, newDestination)
      if ([...destinations.values()].some(({ name }) => fold(name) === fold(body.name))) {
        throw invalid({ name: 'A destination with this name already exists.' })
      }
      const destination = { id: String(destinations.size + 1), ...body }
      destinations.set(destination.id, destination)
      return c.json(destination, 201)
    })
    .get('/saved-destinations', (c) => c.json([...savedIds(c)].map(find)))
    .put('/saved-destinations/:id', (c) => {
      savedIds(c).add(find(c.req.param('id')).id)
      return c.body(null, 204)
    })
    .delete('/saved-destinations/:id', (c) => {
      savedIds(c).delete(find(c.req.param('id')).id)
      return c.body(null, 204)
    })
}
