import { useStore } from 'zustand'
import { useService } from '../di/react'
import { type Service, service } from '../di/service'
import { createBatchedStore, type Store } from './store'

/** A store of what the user has done, and the server has not yet confirmed. Oldest first. */
export interface PendingChanges<Change> extends Store<{ readonly changes: readonly Change[] }> {
  /** Holds the change for as long as the work takes, however that ends. So there is nothing to roll back. */
  readonly during: <T>(change: Change, work: () => Promise<T>) => Promise<T>
}

/** The recipe of a store of pending changes. A selector lays them over what the cache holds. */
/* @__NO_SIDE_EFFECTS__ */
export function pendingChanges<Change>(name: string): Service<PendingChanges<Change>> {
  return service({ name, lifetime: 'scoped', kind: 'store', create: () => createPending<Change>() })
}

export function createPending<Change>(): PendingChanges<Change> {
  const store = createBatchedStore<{ readonly changes: readonly Change[] }>({ changes: [] })
  return {
    ...store,
    async during(change, work) {
      store.setState(({ changes }) => ({ changes: [...changes, change] }))
      try {
        return await work()
      } finally {
        // Only one, because the same change may be under way twice.
        store.setState(({ changes }) => ({ changes: changes.toSpliced(changes.indexOf(change), 1) }))
      }
    },
  }
}

/** The changes that are pending. The component renders again when one begins or ends. */
export function usePending<Change>(
  recipe: Service<Store<{ readonly changes: readonly Change[] }>>,
): readonly Change[] {
  return useStore(useService(recipe)).changes
}
