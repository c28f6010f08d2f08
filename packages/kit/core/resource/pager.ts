import { otherAdvice, styleAdvice } from '../http/style'
import { lastPage } from '../list/search'
import { t } from '../text/translate'
import { AppError, hasKind } from '../use-case/errors'
import { cached } from './cached'
import type { ListAnswer, Listing, ListRequest } from './calls'
import { countPages, type ServerPage } from './pages'
import { fewRecords, readAllLimit, tooMany } from './reading'

/** What a resource has learnt about its server's paging. */
export interface Paging {
  /** By the size that is asked for, how many records a full page has. Known once paging has been seen to work. */
  readonly strides: Map<number, number>
  /** By request, the cursors that lead to page 2 and on. */
  readonly cursors: Map<string, string[]>
  /** By the size that is asked for, a smaller one, where the server has refused that. */
  readonly sizes: Map<number, number>
  /** The one of `otherWays` that has worked. */
  way?: string
  /** The number of the first page, where that was only guessed. */
  firstPage?: 0 | 1
  /** Set once the server has sent all of a long list, whichever page was asked for. */
  isUnpaged?: boolean
}

export const unknownPaging = (): Paging => ({ strides: new Map(), cursors: new Map(), sizes: new Map() })

export type Position = Pick<ListRequest, 'page' | 'offset' | 'way'> & { readonly cursor?: string }

export type Answer<T> = ServerPage<T> & { readonly next?: ListAnswer<unknown>['next'] }

/** Gives any page of one request, however the server pages, and learns how it does from its answers. */
export function pager<T extends { readonly id: string }>(
  { can, otherWays = [], suspect }: Omit<Listing<unknown>, 'list'>,
  known: Paging,
  size: number,
  key: string,
  request: (position: Position) => Promise<Answer<T>>,
): (page: number) => Promise<ServerPage<T>> {
  const send = cached(request)
  const begun = new Set<number>()
  const pageAt = cached(async (page: number): Promise<ServerPage<T>> => {
    begun.add(page)
    return counted(page, await (page === 1 ? first() : isByCursor() ? followed(page) : numbered(page)))
  })
  const isByCursor = (): boolean => can?.paging !== 'numbers' || known.cursors.size > 0
  const pastTheEnd = (pageCount?: number): Answer<T> => ({ items: [], total: undefined, pageCount })

  async function first(): Promise<Answer<T>> {
    return send({ page: 1, offset: 0 }).catch((cause: unknown) => {
      throw hasKind(cause, 'not-found') ? noList(cause, suspect) : cause
    })
  }

  async function followed(page: number): Promise<Answer<T>> {
    const cursors = known.cursors.get(key) ?? []
    // The page before may be on its way, with a newer cursor.
    const cursor = begun.has(page - 1) ? undefined : cursors[page - 2]
    if (cursor) return after(page, cursor)

    for (let at = Math.min(page - 1, cursors.length + 1), count = 0; count <= readAllLimit; at++) {
      const before = await pageAt(at)
      if (!before.cursor) return pastTheEnd(before.pageCount)
      if (at === page - 1) return after(page, before.cursor)
      count += before.items.length
    }
    throw tooMany()
  }

  async function after(page: number, cursor: string): Promise<Answer<T>> {
    const answer = await send({ page, offset: 0, cursor })
    if (answer.cursor !== cursor) return answer
    if (!answer.items[0]) return pastTheEnd(page - 1)
    if (answer.items[0].id === (await first()).items[0]?.id) throw pagedOtherwise(suspect)
    return answer
  }

  async function numbered(page: number): Promise<Answer<T>> {
    const ask = (stride: number, way = known.way): Promise<Answer<T>> =>
      send({ page, offset: (page - 1) * stride, way }).catch((error: unknown) =>
        unlessPastTheEnd(page, error),
      )
    const stride = known.strides.get(size)
    if (stride) return ask(stride)
    const direct = begun.has(1) ? undefined : await ask(size)
    if (direct && !direct.cursor && leadsTo(page + 1, direct)) return direct

    // Only the first page shows how long one is, and whether this one is another.
    const { items, pageCount } = await pageAt(1)
    if (isByCursor()) return followed(page)
    if (page > (pageCount ?? page) || !items[0]) return pastTheEnd(pageCount)
    for (const way of [undefined, ...otherWays]) {
      const answer = await (way ? ask(items.length, way).catch(() => undefined) : ask(items.length))
      if (!answer || answer.items[0]?.id === items[0].id) continue
      if (answer.items.length > 0) known.strides.set(size, items.length)
      known.way = way ?? known.way
      return answer
    }
    if (pageCount !== undefined || (await first()).next) throw pagedOtherwise(suspect)
    known.isUnpaged = items.length > fewRecords
    return first()
  }

  /** Past the end, Django answers 404, and Pagy 500. That is so if a page far beyond fails alike, and the first does not. */
  async function unlessPastTheEnd(page: number, error: unknown): Promise<Answer<T>> {
    if (hasKind(error, 'not-found')) return pastTheEnd()
    if (!isRefusal(error)) throw error
    const far = await send({ page: lastPage, offset: lastPage * size, way: known.way }).catch(
      (other: unknown) => other,
    )
    if (!isRefusal(far) || far.status !== error.status) throw error
    const { pageCount = 0 } = counted(1, await request({ page: 1, offset: 0 }))
    if (page <= pageCount) throw error
    return pastTheEnd()
  }

  /** Notes what an answer shows of the paging, and counts the pages if it can. */
  function counted(page: number, answer: Answer<T>): ServerPage<T> {
    const { items, total, next, cursor } = answer
    if (cursor) {
      const cursors = known.cursors.get(key) ?? []
      // If a page now ends elsewhere, so do those after it.
      if (cursors.length >= page - 1 && cursors[page - 1] !== cursor) {
        cursors.splice(page - 1, Infinity, cursor)
      }
      known.cursors.set(key, cursors)
      return { items, total, pageCount: undefined, cursor, hasNext: true }
    }
    if (items.length === 0) {
      return { items, total, pageCount: page === 1 ? 1 : countPages(answer, page, undefined) }
    }
    if (isByCursor()) return { items, total, pageCount: page }

    if (leadsTo(page + 1, answer)) known.strides.set(size, items.length)
    // A "count" that is no larger than the page may count this page alone.
    const stride =
      (total ?? 0) <= items.length ? undefined : page === 1 ? items.length : known.strides.get(size)
    const pageCount = countPages(answer, page, next) ?? (stride && total && Math.ceil(total / stride))
    return { items, total, pageCount, hasNext: !!next }
  }

  return pageAt
}

/** Whether the server has understood a request, and will not or cannot carry it out. */
export function isRefusal(error: unknown): error is AppError {
  return (
    error instanceof AppError &&
    [400, 403, 404, 422, 500, 501].includes(error.status ?? 0) &&
    error.kind !== 'unauthenticated'
  )
}

function leadsTo(page: number, { next }: Answer<unknown>): boolean {
  return new RegExp(`[?&]_?page=${page}(&|$)`).test(String(next))
}

function pagedOtherwise(suspect: Listing<unknown>['suspect']): AppError {
  const message = (): string =>
    `${t('The server pages this list in another way, so some records would be missing.')} ${suspect ? styleAdvice(suspect) : ''}`.trim()
  return new AppError('bad-response', { message })
}

function noList(cause: unknown, suspect: Listing<unknown>['suspect']): AppError {
  const message = (): string =>
    suspect
      ? `${t('The server has no such list (error 404). The API address may be wrong.')} ${otherAdvice(suspect)}`
      : t(
          'The server has no such list (error 404). The address after --api, or API_PROXY_PATH, may have an /api too many or too few.',
        )
  return new AppError('bad-response', { message, status: 404, cause })
}
