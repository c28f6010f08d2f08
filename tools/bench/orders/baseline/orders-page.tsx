import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { ArrowDownUp, RefreshCw } from 'lucide-react'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { searchable } from '@/core/text/text'
import { Button } from '@/ui/button'
import { ConfirmDialog } from '@/ui/confirm-dialog'
import { Page } from '@/ui/page'
import { QueryState } from '@/ui/query-state'
import { SearchInput } from '@/ui/search-input'
import { type Toast, Toaster } from '@/ui/toaster'
import { VirtualList } from '@/ui/virtual-list'
import { OrderCard } from './order-card'
import { type Order, ordersQuery, request } from './orders'

export function OrdersPage(): ReactNode {
  const queryClient = useQueryClient()
  const { data, error, isFetching, refetch } = useQuery(ordersQuery)
  const [product, setProduct] = useState('')
  const [isAscending, setAscending] = useState(true)
  const [toDelete, setToDelete] = useState<Order>()
  const [toasts, setToasts] = useState<Toast[]>([])

  // Optimistic: the cache changes at once, and is fetched again if the server refuses.
  const { mutate } = useMutation({
    mutationFn: ({ id, next }: { id: string; next?: Order }) =>
      request(`/orders/${id}`, next ? { method: 'PUT', body: JSON.stringify(next) } : { method: 'DELETE' }),
    onMutate({ id, next }) {
      void queryClient.cancelQueries(ordersQuery)
      queryClient.setQueryData(ordersQuery.queryKey, (all) =>
        next
          ? all?.map((order) => (order.id === id ? next : order))
          : all?.filter((order) => order.id !== id),
      )
    },
    onSuccess: (_response, { next }) =>
      next ?? setToasts([{ id: Date.now(), kind: 'success', title: 'Order deleted' }]),
    onError: () => refetch(),
  })
  const save = useCallback((next: Order) => mutate({ id: next.id, next }), [mutate])

  const orders = useMemo(() => {
    const wanted = searchable(product)
    const all = data ?? []
    const matching = wanted
      ? all.filter(({ items }) => items.some((item) => searchable(item.productId).includes(wanted)))
      : all
    return isAscending ? matching : matching.toReversed()
  }, [data, product, isAscending])
  const total = useMemo(
    () => orders.reduce((sum, { items }) => items.reduce((all, item) => all + item.quantity, sum), 0),
    [orders],
  )

  function clearFilters(): void {
    setProduct('')
    setAscending(true)
  }

  function answered(yes: boolean): void {
    if (yes && toDelete) mutate({ id: toDelete.id })
    setToDelete(undefined)
  }

  return (
    <Page
      title="Orders"
      description="A feature with every unit extracted. Changes show at once, and come back if the server refuses."
    >
      <div className="flex flex-wrap gap-2">
        <SearchInput
          label="Filter by product"
          value={product}
          onValueChange={setProduct}
          className="w-full sm:w-64"
        />
        <Button variant="outline" onClick={() => setAscending(!isAscending)}>
          <ArrowDownUp /> Sort: {isAscending ? 'ascending' : 'descending'}
        </Button>
        <Button variant="ghost" onClick={clearFilters}>
          Clear filters
        </Button>
        <Button
          variant="outline"
          className="sm:ms-auto"
          pending={isFetching && !!data}
          onClick={() => void refetch()}
        >
          <RefreshCw /> Refresh
        </Button>
      </div>
      <div className="grid gap-3">
        <div
          aria-live="polite"
          className="flex h-5 justify-between text-sm text-muted-foreground tabular-nums"
        >
          <p className="font-medium text-foreground">{data && `${orders.length} orders`}</p>
          <p>{data && `Total quantity: ${total}`}</p>
        </div>
        <QueryState
          load={{ hasData: !!data, isFetching, error: error ?? undefined, retry: () => void refetch() }}
        >
          <VirtualList label="Orders" items={orders} rowHeight={136}>
            {(order) => <OrderCard order={order} onDelete={setToDelete} onChange={save} />}
          </VirtualList>
        </QueryState>
      </div>
      <Toaster toasts={toasts} onDismiss={() => setToasts([])} />
      {toDelete && (
        <ConfirmDialog
          title={`Delete order ${toDelete.id}?`}
          description="The order and all its items go. This cannot be undone."
          action="Delete"
          onAnswer={answered}
        />
      )}
    </Page>
  )
}
