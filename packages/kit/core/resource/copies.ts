import { untilAborted } from '../browser/abort'
import type { ReadingProgress } from '../gateway/readings'
import { writes } from '../http/client'
import { msg } from '../text/translate'
import { AppError, ignore } from '../use-case/errors'
import { settle } from '../use-case/outcome'
import type { Pages } from './pages'
import { fewRecords, readAll, type Reading } from './reading'

// Keeps a list that had to be read whole, so that the next page or filter does not read it again.

const keptMs = 300_000

/** Reading a record again is worth it where that spares this many pages. */
const pagesPerRecord = 5

interface Copy<T> extends Reading<T> {
  readAt: number
  /** The records that the app has written since. */
  readonly touched: Set<string>
  /** The queries that wait for it take turns, and are stopped together. */
  turn: Promise<unknown>
  stopper: AbortController
}

/** The key of the copy that the server has not narrowed. */
export const everything = '[]'

export interface Copies<T> {
  /** All the records of these pages, from the copy under this key if there is one. */
  readonly read: (
    key: string,
    pages: Pages<T>,
    getOne: (id: string) => Promise<T>,
    cause?: () => string,
  ) => Promise<readonly T[]>
  readonly has: (key: string) => boolean
  /** Answers a query. The same query twice in a row is a refresh, which no copy answers. */
  readonly answering: <Result>(query: object, answer: () => Promise<Result>) => Promise<Result>
  /** Runs a write of the resource's own, which outdates only its record. Any other write outdates every copy. */
  readonly writing: <Result>(id: string | undefined, write: () => Promise<Result>) => Promise<Result>
}

/** `report` hears how each reading goes, and undefined when it has ended. */
export function noCopies<T extends { readonly id: string }>(
  report?: (copy: object, progress: ReadingProgress | undefined) => void,
  limit?: number,
): Copies<T> {
  const copies = new Map<string, Copy<T>>()
  let knownWrites = writes.count
  let lastQuery: string | undefined

  function held(key: string): Copy<T> | undefined {
    if (knownWrites !== writes.count) copies.clear()
    knownWrites = writes.count
    const copy = copies.get(key)
    if (!copy || Date.now() - copy.readAt > keptMs) return undefined
    const isCheap = copy.pagesRead <= 1 && copy.rows.size <= fewRecords && copy.end !== 'too long'
    return isCheap || copy.pagesRead <= copy.touched.size * pagesPerRecord ? undefined : copy
  }

  function keepOnly(...keys: string[]): void {
    for (const key of copies.keys()) if (!keys.includes(key)) copies.delete(key)
  }

  return {
    has: (key) => held(key)?.end === 'done',

    async read(key, pages, getOne, cause) {
      const copy: Copy<T> = held(key) ?? {
        rows: new Map(),
        pagesRead: 0,
        readAt: Date.now(),
        touched: new Set(),
        turn: Promise.resolve(),
        stopper: new AbortController(),
      }
      copies.set(key, copy)
      keepOnly(everything, key)
      if (copy.stopper.signal.aborted) copy.stopper = new AbortController()
      const { stopper } = copy

      function onProgress(): void {
        stopper.signal.throwIfAborted()
        copy.readAt = Date.now()
        report?.(copy, { count: copy.rows.size, total: copy.last?.total, stop: () => stopper.abort() })
      }

      async function complete(): Promise<readonly T[]> {
        await readAll(pages, true, copy, { cause, onProgress, limit }).finally(() =>
          report?.(copy, undefined),
        )
        for (const id of copy.touched) {
          const record = await getOne(id).catch(ignore('not-found'))
          if (record) copy.rows.set(id, record)
          else copy.rows.delete(id)
          copy.touched.delete(id)
        }
        return [...copy.rows.values()]
      }

      const turn = copy.turn.then(complete, complete)
      copy.turn = turn
      return untilAborted(turn, stopper.signal).catch((error: unknown) => {
        if (!stopper.signal.aborted) throw error
        throw new AppError('cancelled', { message: msg('It was stopped before all the records were read.') })
      })
    },

    async answering(query, answer) {
      const asked = JSON.stringify(query)
      // One that has not ended goes on from where it was.
      if (asked === lastQuery) for (const [key, { end }] of copies) if (end) copies.delete(key)
      lastQuery = undefined
      const result = answer()
      if ((await settle(result)).status !== 'cancelled') lastQuery = asked
      return result
    },

    async writing(id, write) {
      const isCurrent = knownWrites === writes.count
      let written: unknown = id
      try {
        const result = await write()
        written ??= result
        return result
      } finally {
        lastQuery = undefined
        keepOnly(everything)
        if (typeof written === 'string') copies.get(everything)?.touched.add(written)
        if (typeof written === 'string' && isCurrent) knownWrites = writes.count
      }
    },
  }
}
