import { type Load, searchable, selector, usePending, useQueryUseCase, useStoreState } from '@/core'
import { applyRemoval, type Order, type Removal } from '../entities/order'
import { ordersFilterStore, ordersSortStore, type SortDirection } from '../entities/orders-view.store'
import { pendingRemovals } from '../entities/pending-removals.store'
import { getOrders } from '../use-cases/get-orders'

export const selectSortedOrders = selector(
  (orders: readonly Order[], direction: SortDirection): readonly Order[] =>
    direction === 'ascending' ? orders : orders.toReversed(),
)

/** Lays what is pending over what the server has confirmed. */
export const selectRemainingOrders = selector(
  (orders: readonly Order[], removals: readonly Removal[]): readonly Order[] =>
    removals.reduce(applyRemoval, orders),
)

export const selectMatchingOrders = selector(
  (orders: readonly Order[], product: string): readonly Order[] => {
    const wanted = searchable(product)
    if (!wanted) return orders
    return orders.filter(({ items }) => items.some(({ productId }) => searchable(productId).includes(wanted)))
  },
)

interface VisibleOrders {
  readonly orders: readonly Order[]
  /** Whether the filter holds any order back. */
  readonly isFiltered: boolean
  readonly load: Load
}

export function useVisibleOrdersSelector(): VisibleOrders {
  const { data = [], load } = useQueryUseCase(getOrders, undefined)
  const { direction } = useStoreState(ordersSortStore)
  const removals = usePending(pendingRemovals)
  const { product } = useStoreState(ordersFilterStore)

  const remaining = selectRemainingOrders(selectSortedOrders(data, direction), removals)
  const orders = selectMatchingOrders(remaining, product)
  return { orders, isFiltered: orders.length < remaining.length, load }
}
