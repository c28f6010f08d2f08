import { useState } from 'react'
import type { ListQuery } from '../gateway/resource'
import { matching } from '../text/text'
import { useQueryUseCase } from '../use-case/use-query-use-case'
import type { Choices, Lister } from './references'
import { usePaused } from './use-paused'

/** Another record, as the one that refers to it has it. */
export interface Named {
  readonly id: string
  readonly name: string
}

/** What a `<Combobox>` needs beside its value, and the record for the id that it gives. */
export interface SeenChoices extends Omit<Choices, 'valueLabel'> {
  readonly namedBy: (id: string) => Named
}

/**
 * Choices for an API that has no list of them: those that `namedIn` finds in the first records of another list, and
 * in those that match what is typed. Any other is chosen by its id, typed as #7.
 */
export function useSeenChoices<T>(
  list: Lister<T>,
  namedIn: (record: T) => Named | readonly Named[] | null,
  filters?: ListQuery['filters'],
): SeenChoices {
  const [typed, onSearch] = useState<string>()
  const q = usePaused(typed)
  const first = useQueryUseCase(list, { q: '', filters }, { enabled: typed !== undefined })
  const found = useQueryUseCase(list, { q, filters }, { enabled: typed === q })

  const seen = new Map(
    [first, found]
      .flatMap(({ data }) => data?.items ?? [])
      .flatMap((record) => namedIn(record) ?? [])
      .map((named) => [named.id, named]),
  )
  const namedBy = (id: string): Named => seen.get(id) ?? { id, name: `#${id}` }
  const [, typedId] = /^#(\S+)$/.exec(q.trim()) ?? []
  const matches = matching(q)
  const options = typedId ? [namedBy(typedId)] : [...seen.values()].filter(({ name }) => matches(name))

  return {
    options: options.map(({ id, name }) => ({ value: id, label: name })),
    onSearch,
    isLoading: typed !== undefined && (typed !== q || first.load.isFetching || found.load.isFetching),
    hasMore: !!found.data && found.data.pageCount !== 1,
    error: first.load.error?.text,
    namedBy,
  }
}
