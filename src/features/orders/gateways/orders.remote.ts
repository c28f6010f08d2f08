import * as v from 'valibot'
import { hasKind, httpClient, idDto, path, service, taskQueue } from '@/core'
import type { Order } from '../entities/order'
import type { OrdersGateway } from './orders.port'

// Loose objects keep the fields that this app does not know, so that a PUT sends them back.
const orderDto = v.looseObject({
  id: idDto,
  userId: idDto,
  items: v.array(v.looseObject({ id: idDto, productId: idDto, quantity: v.number() })),
})

export const remoteOrdersGateway = service({
  name: 'orders.remote',
  lifetime: 'scoped',
  needs: { http: httpClient, queue: taskQueue },
  create({ http, queue }): OrdersGateway {
    // The API cannot remove one item, so this reads the order and writes it back without.
    async function removeItem(orderId: string, itemId: string, retries = 3): Promise<void> {
      const { data: order, headers } = await http.get(path`/orders/${orderId}`, { expect: orderDto })
      const items = order.items.filter(({ id }) => String(id) !== itemId)
      if (items.length === order.items.length) return
      try {
        await http.put(path`/orders/${orderId}`, { body: { ...order, items }, ifMatch: headers.get('ETag') })
      } catch (error) {
        if (!hasKind(error, 'conflict') || retries === 0) throw error
        await removeItem(orderId, itemId, retries - 1)
      }
    }

    // Two writes to one order take turns, or the second would put back what the first took out.
    async function inTurn(orderId: string, write: () => Promise<unknown>): Promise<void> {
      await queue.run(`orders/${orderId}`, write)
    }

    return {
      getOrders: async (signal) =>
        (await http.get('/orders', { expect: v.array(orderDto), signal })).data.map(toOrder),
      deleteOrder: (orderId) => inTurn(orderId, () => http.delete(path`/orders/${orderId}`)),
      removeItem: (orderId, itemId) => inTurn(orderId, () => removeItem(orderId, itemId)),
    }
  },
})

function toOrder(dto: v.InferOutput<typeof orderDto>): Order {
  return {
    id: String(dto.id),
    userId: String(dto.userId),
    items: dto.items.map(({ id, productId, quantity }) => ({
      id: String(id),
      productId: String(productId),
      quantity,
    })),
  }
}
