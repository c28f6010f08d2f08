import { type QueryClient, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { useService } from '../di/react'
import { service } from '../di/service'
import type { ListQuery, Paged } from '../gateway/resource'
import { queryClient } from '../state/query-client'
import { msg } from '../text/translate'
import { useText } from '../text/use-text'
import type { AppError } from '../use-case/errors'
import { events } from '../use-case/events'
import type { Query } from '../use-case/use-case'
import { useCaseService } from '../use-case/use-case-service'
import { useQueryUseCase } from '../use-case/use-query-use-case'
import { usePaused } from './use-paused'

// How one feature shows and picks the records of another. Both go through that feature's own list
// query, and so follow whatever it changes in the cache.

interface Item {
  readonly id: string
}

export type Lister<T> = Query<ListQuery | undefined, Paged<T>>

/** Gathers the ids that one render asks for into one call of the query. */
const idBatcher = service({
  name: 'idBatcher',
  lifetime: 'scoped',
  needs: { useCases: useCaseService, cache: queryClient, bus: events },
  create({ useCases, cache, bus }) {
    const open = new Map<Lister<Item>, { readonly ids: Set<string>; readonly answer: Promise<Paged<Item>> }>()
    const notices = new Map<Lister<Item>, AbortController>()

    async function send(list: Lister<Item>, ids: Set<string>): Promise<Paged<Item>> {
      await new Promise((resolve) => setTimeout(resolve))
      open.delete(list)
      notices.get(list)?.abort()
      return useCases
        .execute(list, { ids: [...ids] }, { fromCache: true, silentError: true })
        .catch((error: AppError) => {
          const isMissed = [...ids].some((id) => !cache.getQueryData(list.key({ ids: [id] })))
          // To be asked to sign in for a name would take the user off a page that they may see.
          if (isMissed && !['cancelled', 'unauthenticated', 'forbidden'].includes(error.kind)) {
            const notice = new AbortController()
            notices.set(list, notice)
            bus.emit('failure', {
              title: msg('Some names could not be loaded'),
              error,
              retry: () => retryFailed(cache),
              signal: notice.signal,
            })
          }
          throw error
        })
    }

    return async (list: Lister<Item>, id: string): Promise<Paged<Item>> => {
      const ids = open.get(list)?.ids ?? new Set()
      const answer = open.get(list)?.answer ?? send(list, ids)
      open.set(list, { ids: ids.add(id), answer })
      const items = (await answer).items.filter((item) => item.id === id)
      return { items, page: 1, pageCount: 1, total: items.length }
    }
  },
})

function retryFailed(cache: QueryClient): void {
  void cache.refetchQueries({ type: 'active', predicate: ({ state }) => state.status === 'error' })
}

/** What is known of the record that an id refers to. `<Reference>` draws it. */
export interface Referred {
  readonly status: 'loading' | 'found' | 'deleted' | 'failed'
  /** Its name, or else what has become of it. It is never the id. */
  readonly label: string
  readonly retry: () => void
}

/** The record with this id. `deleted` is what one that is gone is called, such as "Deleted customer". */
export function useReference<T extends Item>(
  list: Lister<T>,
  nameOf: (record: T) => string,
  id: string | null | undefined,
  deleted?: string,
): Referred {
  const { t } = useText()
  const load = useService(idBatcher)
  const cache = useService(queryClient)
  const { data, isPending } = useQuery(
    {
      queryKey: list.key({ ids: [id ?? ''] }),
      queryFn: () => load(list, id ?? '') as Promise<Paged<T>>,
      enabled: !!id,
    },
    cache,
  )
  const retry = (): void => retryFailed(cache)

  if (data?.items[0]) return { status: 'found', label: nameOf(data.items[0]), retry }
  if (data) return { status: 'deleted', label: deleted ?? t('Deleted record'), retry }
  return isPending
    ? { status: 'loading', label: id ? '…' : '', retry }
    : { status: 'failed', label: t('Not loaded'), retry }
}

/** The same record's label alone. */
export function useLabel<T extends Item>(
  list: Lister<T>,
  nameOf: (record: T) => string,
  id: string | null | undefined,
): string {
  return useReference(list, nameOf, id).label
}

/** All that a `<Combobox>` needs beside its value. */
export interface Choices {
  readonly valueLabel: string
  readonly options: readonly { readonly value: string; readonly label: string }[]
  readonly onSearch: (text: string | undefined) => void
  readonly isLoading: boolean
  readonly hasMore: boolean
  readonly error: string | undefined
  readonly labelOf?: (id: string) => Promise<string>
}

/** The first page of the records that match what is typed, and any `filters`. Nothing is asked for until the list opens. */
export function useChoices<T extends Item>(
  list: Lister<T>,
  nameOf: (record: T) => string,
  id: string | null | undefined,
  deleted?: string,
  filters?: ListQuery['filters'],
): Choices {
  const { t } = useText()
  const useCases = useService(useCaseService)
  const [typed, onSearch] = useState<string>()
  const q = usePaused(typed)

  const { data, load } = useQueryUseCase(list, filters ? { q, filters } : { q }, {
    enabled: typed === q,
    keepPrevious: true,
  })
  const options = data?.items.map((record) => ({ value: record.id, label: nameOf(record) })) ?? []
  const { status, label } = useReference(list, nameOf, id, deleted)

  return {
    valueLabel: (status !== 'found' && options.find(({ value }) => value === id)?.label) || label,
    options,
    onSearch,
    isLoading: typed !== undefined && (typed !== q || load.isFetching),
    hasMore: !!data && data.pageCount !== 1,
    error: load.error?.text,
    async labelOf(other) {
      const [record] = (await useCases.execute(list, { ids: [other] }, { silentError: true })).items
      return record ? nameOf(record) : (deleted ?? t('Deleted record'))
    },
  }
}
