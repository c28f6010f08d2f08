import { formatCount } from '../text/count'
import { t } from '../text/translate'
import { AppError } from '../use-case/errors'
import type { Pages, ServerPage } from './pages'

/** The most records that are read from a paged list, to search, filter or sort it in the browser. */
export const readAllLimit = 10_000

/** The same, where the user has asked for all of them, as in an export. */
export const askedForLimit = 200_000

/** A list that comes in one answer, with no more records than this, is as soon read again as kept. */
export const fewRecords = 200

/** How far the reading of a whole list has come. One that was stopped goes on from there. */
export interface Reading<T> {
  readonly rows: Map<string, T>
  pagesRead: number
  /** How many records a page holds. */
  stride?: number
  /** How often it has gone back, because the list had shrunk. */
  round?: number
  last?: ServerPage<T>
  end?: 'done' | 'too long'
}

export const largePage = 100
const pagesAtOnce = 4
const mostRounds = 20

/** The failure for a list that is too long to read whole. `cause` says what the server should have done. */
export function tooMany(cause?: () => string, limit = readAllLimit): AppError {
  const message = (): string =>
    `${cause?.() ?? ''} ${t('The list has over {limit} records, too many to go through here.', {
      limit: formatCount(limit),
    })}`.trim()
  return new AppError('bad-response', { message })
}

/** Every record, or a failure: a part of the list would give a wrong result that looks right. */
export async function readAll<T extends { readonly id: string }>(
  { fetchPage }: Pages<T>,
  isPaged = true,
  reading: Reading<T> = { rows: new Map(), pagesRead: 0 },
  {
    cause,
    onProgress,
    limit = readAllLimit,
  }: { cause?: () => string; onProgress?: () => void; limit?: number } = {},
): Promise<readonly T[]> {
  const { rows } = reading
  const at = (page: number): Promise<ServerPage<T>> =>
    fetchPage({ page, size: largePage, offset: (page - 1) * stride(), round: reading.round })
  const stride = (): number => reading.stride ?? largePage

  /** Adds the next page. False if the pages after it, which are here already, must not follow. */
  function take(page: ServerPage<T>): boolean {
    const { last, pagesRead } = reading
    // Records that others delete move later ones into pages that have been read.
    const isCounted = [last, page].every(
      (each) => each && !each.cursor && (each.total ?? 0) > each.items.length,
    )
    const lost = isCounted ? (last?.total ?? 0) - (page.total ?? 0) : 0
    if (lost > 0 && (reading.round ?? 0) < mostRounds) {
      Object.assign(reading, {
        last: page,
        round: (reading.round ?? 0) + 1,
        pagesRead: Math.max(0, pagesRead - Math.ceil(lost / stride())),
      })
      return false
    }
    const known = rows.size
    for (const item of page.items) rows.set(item.id, item)
    // A server that does not page sends the same records again.
    const isPastTheEnd = page.items.length === 0 || (rows.size === known && page.pageCount === undefined)
    if (!isPastTheEnd) {
      Object.assign(reading, {
        last: page,
        pagesRead: pagesRead + 1,
        stride: reading.stride ?? page.items.length,
      })
    }
    if (!isPaged || isPastTheEnd || reading.pagesRead >= (page.pageCount ?? Infinity)) reading.end = 'done'
    return !reading.end
  }

  /** With no total, the pages at the limit tell. Some servers repeat their last page there. */
  async function reachesLimit(): Promise<boolean> {
    const page = Math.floor(limit / stride()) + 1
    const [one] = (await at(page)).items
    const [other] = one ? (await at(page + 1)).items : []
    return !!other && other.id !== one?.id
  }

  while (!reading.end) {
    const { pagesRead, last } = reading
    const { pageCount, total, cursor } = last ?? {}
    const isBlind = pageCount === undefined && total === undefined && !cursor
    if (
      Math.max(pagesRead > 1 ? rows.size : 0, total ?? 0) > limit ||
      (isBlind && pagesRead === pagesAtOnce && (await reachesLimit()))
    ) {
      reading.end = 'too long'
      break
    }
    if (last) onProgress?.()

    // With no count, most lists end soon, and each page past the end is a request in vain.
    const count = Math.min(
      pagesAtOnce,
      pageCount ? pageCount - pagesRead : pagesRead < pagesAtOnce ? 1 : pagesAtOnce,
    )
    const pages = await Promise.all(
      Array.from({ length: Math.max(count, 1) }, (_, step) => at(pagesRead + step + 1)),
    )
    pages.every(take)
  }
  if (reading.end === 'too long' || (reading.pagesRead > 1 && rows.size > limit)) throw tooMany(cause, limit)
  return [...rows.values()]
}
