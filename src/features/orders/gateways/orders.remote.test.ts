import { createApi } from '@clean-react-starter/kit/server/api.ts'
import { expect, test } from 'vitest'
import { createTestContainer } from '@/testing'
import { fakeApi } from '@/testing/servers'
import { ordersGateway } from './orders.gateway'

const connect = async (handle: Parameters<typeof fakeApi>[0]) =>
  createTestContainer(await fakeApi(handle)).get(ordersGateway)

test('a PUT sends back unknown fields and numeric ids, and no weak ETag', async () => {
  const kept = { id: 2, productId: 'jam', quantity: 1, gift: true }
  const order = {
    id: 7,
    userId: 3,
    note: 'Ring twice',
    items: [{ id: 1, productId: 'tea', quantity: 1 }, kept],
  }
  const puts: unknown[] = []
  const gateway = await connect(async (request) => {
    if (request.method === 'PUT') puts.push([await request.json(), request.headers.get('If-Match')])
    return Response.json(order, { headers: { ETag: 'W/"1"' } })
  })

  await gateway.removeItem('7', '1')

  expect(puts).toEqual([[{ ...order, items: [kept] }, null]])
})

test('an id with a slash, a hash and a space reaches the server whole', async () => {
  const paths: string[] = []
  const gateway = await connect(({ url }) => {
    paths.push(new URL(url).pathname)
    return Response.json({})
  })

  await gateway.deleteOrder('2026/12 #4')

  expect(paths).toEqual(['/api/orders/2026%2F12%20%234'])
})

test("someone else's change between the GET and the PUT survives", async () => {
  const api = await createApi()
  const read = async () => (await api.request('/api/orders/1001')).json()
  let hasInterfered = false
  const gateway = await connect(async (request) => {
    if (request.method === 'PUT' && !hasInterfered) {
      hasInterfered = true
      await api.request('/api/orders/1001', {
        method: 'PUT',
        body: JSON.stringify({ ...(await read()), note: 'Theirs' }),
      })
    }
    return api.fetch(request)
  })

  await gateway.removeItem('1001', '1')

  expect(await read()).toMatchObject({ note: 'Theirs', items: [{ id: '2' }, { id: '3' }] })
})

test('an order that keeps changing ends in a conflict, not a loop', async () => {
  let puts = 0
  const gateway = await connect(({ method }) => {
    if (method === 'GET') {
      return Response.json({ id: 1, userId: 1, items: [{ id: 1, productId: 'tea', quantity: 1 }] })
    }
    puts++
    return new Response(null, { status: 412 })
  })

  await expect(gateway.removeItem('1', '1')).rejects.toMatchObject({ kind: 'conflict' })
  expect(puts).toBe(4)
})
