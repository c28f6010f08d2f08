import { describe, expect, test } from 'vitest'
import { createTestContainer } from '@/testing'
import { exampleApi, inMemory, onJsonServer } from '@/testing/servers'
import { ordersGateway } from './orders.gateway'
import { sampleOrders } from './orders.sample'

const withNumericIds = sampleOrders.map(({ id, userId, items }) => ({
  id: Number(id),
  userId: Number(userId),
  items: items.map((item) => ({ ...item, id: Number(item.id) })),
}))

describe.each([
  ['in memory', inMemory],
  ['on the example API', exampleApi],
  ...onJsonServer({ orders: withNumericIds }),
])('the orders gateway %s', (_side, backEnd) => {
  const connect = async () => createTestContainer(await backEnd()).get(ordersGateway)

  test('lists the orders as entities', async () => {
    expect(await (await connect()).getOrders()).toEqual(sampleOrders)
  })

  test('deletes one order', async () => {
    const gateway = await connect()
    await gateway.deleteOrder('1001')
    expect(await gateway.getOrders()).toEqual(sampleOrders.slice(1))
  })

  test('removes two items of one order at once', async () => {
    const gateway = await connect()
    await Promise.all([gateway.removeItem('1001', '1'), gateway.removeItem('1001', '3')])
    const [order] = await gateway.getOrders()
    expect(order?.items).toEqual([{ id: '2', productId: 'honey', quantity: 1 }])
  })

  test('an item that is gone already is no failure', async () => {
    const gateway = await connect()
    await gateway.removeItem('1001', 'gone')
    expect(await gateway.getOrders()).toEqual(sampleOrders)
  })

  test('an order that is gone is not found', async () => {
    const gateway = await connect()
    await expect(gateway.deleteOrder('9')).rejects.toMatchObject({ kind: 'not-found' })
    await expect(gateway.removeItem('9', '1')).rejects.toMatchObject({ kind: 'not-found' })
  })

  test('a read can be cancelled', async () => {
    await expect((await connect()).getOrders(AbortSignal.abort())).rejects.toMatchObject({
      kind: 'cancelled',
    })
  })
})
