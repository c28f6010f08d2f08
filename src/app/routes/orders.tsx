import { createFileRoute } from '@tanstack/react-router'
import { Package } from 'lucide-react'
import { getOrders, OrdersPage } from '@/features/orders'

export const Route = createFileRoute('/orders')({
  staticData: {
    nav: {
      label: 'Orders',
      order: 2,
      icon: Package,
      description: 'Every unit extracted: selectors, transactions and optimistic changes.',
    },
  },
  loader: ({ context }) => context.prefetch(getOrders, undefined),
  component: OrdersPage,
})
