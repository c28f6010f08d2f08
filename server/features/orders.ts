import { etagOf, isStale } from '@clean-react-starter/kit/server/etag.ts'
import { Hono } from 'hono'
import * as v from 'valibot'
import { invalid, problem, readBody } from '../http.ts'
import sample from './orders.json' with { type: 'json' }

const orderSchema = v.looseObject({
  id: v.string(),
  userId: v.string(),
  items: v.array(
    v.looseObject({
      id: v.string(),
      productId: v.string(),
      quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
    }),
  ),
})

type Order = v.InferOutput<typeof orderSchema>

export function routes(): Hono {
  const orders = new Map<string, Order>(sample.map((order) => [order.id, order]))

  function find(id: string): Order {
    const order = orders.get(id)
    if (!order) throw problem(404, `There is no order ${id}.`)
    return order
  }

  return new Hono()
    .get('/orders', (c) => c.json([...orders.values()]))
    .get('/orders/:id', (c) => {
      const order = find(c.req.param('id'))
      return c.json(order, 200, { ETag: etagOf(order) })
    })
    .put('/orders/:id', async (c) => {
      // Read the body first: nothing may come between the check of the ETag and the write.
      const order = await readBody(c.req, orderSchema)
      const current = find(c.req.param('id'))
      if (order.id !== current.id) throw invalid({ id: 'The id must be the one in the URL.' })
      if (isStale(c.req, current)) {
        throw problem(412, 'Someone else changed this at the same time. Try again.')
      }
      orders.set(order.id, order)
      return c.json(order, 200, { ETag: etagOf(order) })
    })
    .delete('/orders/:id', (c) => {
      orders.delete(find(c.req.param('id')).id)
      return c.body(null, 204)
    })
}
