import { randomUUID } from 'node:crypto'
import { Hono } from 'hono'
import type * as v from 'valibot'
import { etagOf, isStale } from './etag.ts'
import { problem, readBody } from './http.ts'

/** Plain REST for a list of records: GET and POST on `path`; GET, PUT and DELETE on `path/:id`. */
export function restRoutes<Fields extends object>(
  path: string,
  schema: v.GenericSchema<unknown, Fields>,
  sample: readonly NoInfer<Fields>[],
): Hono {
  const records = new Map<string, Fields & { id: string }>()

  function put(id: string, fields: Fields): object {
    const record = { ...fields, id }
    records.set(id, record)
    return record
  }

  function find(id: string): { id: string } {
    const record = records.get(id)
    if (!record) throw problem(404, `There is no ${path}/${id}.`)
    return record
  }

  for (const [index, fields] of sample.entries()) put(String(index + 1), fields)

  return new Hono()
    .basePath(path)
    .get('/', (c) => c.json([...records.values()]))
    .post('/', async (c) => c.json(put(randomUUID(), await readBody(c.req, schema)), 201))
    .get('/:id', (c) => {
      const record = find(c.req.param('id'))
      return c.json(record, 200, { ETag: etagOf(record) })
    })
    .put('/:id', async (c) => {
      // Read the body first: nothing may come between the check of the ETag and the write.
      const fields = await readBody(c.req, schema)
      const current = find(c.req.param('id'))
      if (isStale(c.req, current)) throw problem(412, 'The record has changed since it was read.')
      return c.json(put(current.id, fields))
    })
    .delete('/:id', (c) => {
      records.delete(find(c.req.param('id')).id)
      return c.body(null, 204)
    })
}
