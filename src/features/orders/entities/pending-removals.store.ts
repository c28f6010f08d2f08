import { pendingChanges } from '@/core'
import type { Removal } from './order'

/** What the user has removed, and the server has not yet confirmed. */
export const pendingRemovals = pendingChanges<Removal>('orders.pendingRemovals')
