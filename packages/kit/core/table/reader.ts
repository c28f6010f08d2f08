import { untilAborted } from '../browser/abort'
import { service } from '../di/service'
import { readingsStore } from '../gateway/readings'
import type { ListQuery, Paged } from '../gateway/resource'
import type { Lister } from '../list/references'
import { formatCount } from '../text/count'
import { t } from '../text/translate'
import type { Work } from '../use-case/each'
import { useCaseService } from '../use-case/use-case-service'

interface Item {
  readonly id: string
}

/** Reads through a feature's own list query, past the cache. */
export interface Reader {
  readonly signal: AbortSignal
  readonly page: <T>(list: Lister<T>, query: ListQuery) => Promise<Paged<T>>
  /** Every record that the query lets through, in its order. */
  readonly every: <T extends Item>(list: Lister<T>, query: ListQuery) => Promise<T[]>
  /** At least those of these records that exist, among those that the filters let through. */
  readonly withIds: <T extends Item>(
    list: Lister<T>,
    ids: readonly string[],
    filters?: ListQuery['filters'],
  ) => Promise<readonly T[]>
}

/** Runs a task that reads much. `show` hears how it goes, and undefined at its end. A stop makes it throw `cancelled`. */
export type Reading = <Result>(
  show: (work: Work | undefined) => void,
  task: (reader: Reader) => Promise<Result>,
) => Promise<Result>

/** For a fifth of a list or more, all of it takes fewer requests than asking by id may. */
const wholeFromShare = 0.2

export const reading = service({
  name: 'reading',
  lifetime: 'scoped',
  needs: { useCases: useCaseService, readings: readingsStore },
  create:
    ({ useCases, readings }): Reading =>
    async (show, task) => {
      const stopper = new AbortController()
      const { signal } = stopper

      function report(): void {
        const { count = 0, total } = [...readings.getState().readings.values()].at(-1) ?? {}
        const counts = { count: formatCount(count), total: formatCount(total ?? 0) }
        const label = total
          ? t('Reading the whole list: {count} of {total}', counts)
          : count
            ? t('Reading the whole list: {count} so far', counts)
            : t('Reading…')
        show({ label, count, total, stop: () => stopper.abort() })
      }

      const page: Reader['page'] = (list, query) =>
        untilAborted(useCases.execute(list, query, { signal, fromCache: true, silentError: true }), signal)

      async function every<T extends Item>(list: Lister<T>, query: ListQuery): Promise<T[]> {
        const found = new Map<string, T>()
        // A gateway of a team's own may know nothing of `all`.
        for (let at = 1; ; at++) {
          const known = found.size
          const { items, pageCount = Infinity } = await page(list, { ...query, page: at, all: true })
          for (const item of items) found.set(item.id, item)
          if (at >= pageCount || found.size === known) return [...found.values()]
        }
      }

      const withIds: Reader['withIds'] = async (list, ids, filters) => {
        if (ids.length === 0) return []
        const { total = Infinity } = filters ? { total: 0 } : await page(list, {})
        return every(list, ids.length >= total * wholeFromShare ? { filters } : { ids })
      }

      report()
      const stopListening = readings.subscribe(report)
      try {
        return await task({ signal, page, every, withIds })
      } finally {
        stopListening()
        show(undefined)
      }
    },
})
