import { hashKey } from '@tanstack/react-query'
import { type Service, service } from '../di/service'
import { givenChanges } from '../gateway/edit'
import type { Paged } from '../gateway/resource'
import { hasKind, ignore } from '../use-case/errors'
import { batch } from './batch'
import { type CacheKey, cacheKey } from './cache-key'
import { createPending, type PendingChanges } from './pending'
import { queryClient, updateCache } from './query-client'

// What every feature with a plain resource does to the cache.

interface Item {
  readonly id: string
}

/** New values for some of a record's fields, or its deletion. */
export interface RecordChange<T> {
  readonly id: string
  readonly changes?: Partial<T>
  readonly isDeleted?: true
}

/** Where the cache keeps a feature's records. Start any other key of the feature with the same name. */
export interface RecordKeys<T> {
  readonly name: string
  readonly lists: CacheKey<Paged<T>>
  readonly details: CacheKey<T>
}

/** The keys for the records of the feature with this name. */
/* @__NO_SIDE_EFFECTS__ */
export function recordKeys<T extends Item>(name: string): RecordKeys<T> {
  return { name, lists: cacheKey(name, 'list'), details: cacheKey(name, 'detail') }
}

/** A feature's pending changes, which know how to reach the cache once the server has confirmed them. */
export interface RecordChanges<T> extends PendingChanges<RecordChange<T>> {
  /** When the work has succeeded, writes the change into every list and record in the cache, and refreshes. */
  readonly after: (change: RecordChange<T>, work: () => Promise<unknown>) => Promise<void>
  /** The same, but the change is pending meanwhile, and so shows at once. */
  readonly optimistically: (change: RecordChange<T>, work: () => Promise<unknown>) => Promise<void>
  /**
   * Takes the record away at once. If someone else has deleted it already, the user has what they wanted.
   * `commit` then runs in place of `confirm`, for a transaction that does more.
   */
  readonly deleting: (
    id: string,
    work: () => Promise<unknown>,
    commit?: (ids: readonly string[]) => void,
  ) => Promise<void>
  /** Writes changes that the server has made into every list and record in the cache, and refreshes. */
  readonly confirm: (changes: readonly RecordChange<T>[]) => void
  /** Has all the feature's queries asked again: only the server knows which page a record is on now. */
  readonly refresh: () => void
}

/** For each optimistic change: whether the server has taken it, once that is known. */
const successes = new WeakMap<object, Promise<boolean>>()

/** For each record that `withChanges` has made: what from. */
const origins = new WeakMap<object, { readonly record: Item; readonly change: RecordChange<Item> }>()

/** The features that are in the middle of work on many records, and are read again only at its end. */
export const busyFeatures = service({
  name: 'busyFeatures',
  lifetime: 'scoped',
  create: () => new Set<string>(),
})

/** The recipe of the changes to the records under these keys. */
/* @__NO_SIDE_EFFECTS__ */
export function recordChanges<T extends Item>(keys: RecordKeys<T>): Service<RecordChanges<T>> {
  return service({
    name: `${keys.name}.changes`,
    lifetime: 'scoped',
    kind: 'store',
    needs: { cache: queryClient, busy: busyFeatures },
    create({ cache, busy }): RecordChanges<T> {
      const pending = createPending<RecordChange<T>>()

      function refresh(gone: ReadonlySet<string> = new Set()): void {
        if (busy.has(keys.name)) return
        const queryKey = [keys.name]
        const unwanted = new Set([...gone].map((id) => hashKey(keys.details.of(id))))
        // A first request that is under way would otherwise be kept, with its answer from before.
        void cache.cancelQueries({ queryKey })
        void cache.invalidateQueries({ queryKey, refetchType: 'none' })
        void cache.refetchQueries({
          queryKey,
          type: 'active',
          predicate: ({ queryHash }) => !unwanted.has(queryHash),
        })
      }

      function confirm(changes: readonly RecordChange<T>[]): void {
        if (busy.has(keys.name)) return
        const gone = new Set(changes.flatMap(({ id, isDeleted }) => (isDeleted ? id : [])))
        const edits = changes.filter(({ isDeleted }) => !isDeleted)
        batch(() => {
          updateCache(cache, keys.lists, (list) => {
            const items = withChanges(
              list.items.filter(({ id }) => !gone.has(id)),
              edits,
            )
            return { ...list, items, total: list.total && list.total - list.items.length + items.length }
          })
          for (const edit of edits) {
            updateCache(
              cache,
              keys.details.of(edit.id),
              (record) => withChanges([record], [edit])[0] ?? record,
            )
          }
          refresh(gone)
        })
      }

      async function after(
        change: RecordChange<T>,
        work: () => Promise<unknown>,
        commit?: () => void,
      ): Promise<void> {
        try {
          await work()
        } catch (error) {
          // Each of these says that the server may hold something other than what is shown.
          if (hasKind(error, 'conflict') || hasKind(error, 'not-found') || hasKind(error, 'timeout')) {
            refresh()
          }
          throw error
        }
        if (commit) commit()
        else confirm([change])
      }

      function optimistically(
        change: RecordChange<T>,
        work: () => Promise<unknown>,
        commit?: () => void,
      ): Promise<void> {
        const done = pending.during(change, () => after(change, work, commit))
        successes.set(
          change,
          done.then(
            () => true,
            () => false,
          ),
        )
        return done
      }

      return {
        ...pending,
        after,
        confirm,
        refresh: () => refresh(),
        optimistically,
        deleting: (id, work, commit) =>
          optimistically(
            { id, isDeleted: true },
            () => work().catch(ignore('not-found')),
            commit && (() => commit([id])),
          ),
      }
    },
  })
}

/** The records as they will be after the changes. Those that no change touches stay the same objects. */
export function withChanges<T extends Item>(
  records: readonly T[],
  changes: readonly RecordChange<NoInfer<T>>[],
): readonly T[] {
  return changes.reduce(
    (before, change) =>
      before.flatMap((record) =>
        record.id !== change.id ? [record] : change.isDeleted ? [] : [changed(record, change)],
      ),
    records,
  )
}

function changed<T extends Item>(record: T, change: RecordChange<T>): T {
  const result = { ...record, ...givenChanges({ id: change.id, changes: change.changes ?? {} }) }
  origins.set(result, { record, change })
  return result
}

/** Waits for the optimistic changes that a record shows, and gives it without those that have failed. */
export async function withoutFailed<T extends Item>(shown: T): Promise<T> {
  const { record, change } = origins.get(shown) ?? {}
  if (!record || !change) return shown
  const before = await withoutFailed(record)
  return ((await successes.get(change)) === false ? before : changed(before, change)) as T
}
