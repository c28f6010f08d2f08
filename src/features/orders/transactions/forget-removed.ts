import { queryClient, transaction, updateCache } from '@/core'
import { applyRemoval, ordersKey, type Removal } from '../entities/order'

/** Records a removal that the server has confirmed. */
export const forgetRemoved = transaction({
  name: 'orders.forget',
  needs: { cache: queryClient },
  commit({ cache }, removal: Removal) {
    updateCache(cache, ordersKey, (orders) => applyRemoval(orders, removal))
  },
})
