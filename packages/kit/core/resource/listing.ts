import { pageSize } from '../gateway/page-of'
import { AppError } from '../use-case/errors'
import type { Abilities, Narrowing } from './asks'
import { cached } from './cached'
import type { ListAnswer, Listing, ListRequest } from './calls'
import { numberedAsServer } from './first-page'
import { type Answer, pager, type Position, unknownPaging } from './pager'
import type { ServerList } from './pages'

export type { ListAnswer, Listing, ListRequest }

/** What servers call the parameter that holds a cursor. */
export const cursorName = /cursor|after|token/i

/** A list whose records are `convert` of the API's models. */
export function apiList<Model, T extends { readonly id: string }>(
  listing: Listing<Model>,
  convert: (model: Model) => T | Promise<T>,
  signal: AbortSignal | undefined,
  known = unknownPaging(),
): ServerList<T> {
  const can: Abilities = { ...listing.can, ...(known.isUnpaged && { paging: undefined }) }
  const list = numberedAsServer(listing, known, async (model) => (await convert(model)).id)

  /** Asks for a shorter page, if the server may have refused this one for its size. */
  async function sized(request: ListRequest, wanted: number): Promise<ListAnswer<Model>> {
    try {
      return await list(request)
    } catch (error) {
      const size = !can.paging || known.strides.has(wanted) ? 0 : smallerThan(request.size, error)
      if (!size) throw error
      const answer = await sized({ ...request, size }, wanted).catch(() => Promise.reject(error))
      known.sizes.set(wanted, Math.min(known.sizes.get(wanted) ?? size, size))
      return answer
    }
  }

  async function send(narrowing: Narrowing, size: number, position: Position): Promise<Answer<T>> {
    const answer = await sized(
      { cursor: undefined, ...narrowing, ...position, size: known.sizes.get(size) ?? size, signal },
      size,
    )
    const items = await Promise.all((answer.items ?? []).map(async (model) => convert(model)))
    const cursor = answer.cursor ?? (can.paging === 'cursor' ? cursorIn(answer.next) : undefined)
    // A server that pages by cursor may send an empty page before the end.
    if (cursor && cursor !== position.cursor && items.length === 0) {
      return send(narrowing, size, { ...position, cursor })
    }
    const [total, pageCount] = [answer.total, answer.pageCount].map((count) =>
      /^\d+$/.test(String(count)) ? Number(count) : undefined,
    )
    return { items, total, pageCount, next: answer.next, cursor }
  }

  return {
    can,
    pagesOf(narrowing) {
      const bySize = cached(([size]: [size: number, round?: number]) =>
        pager({ ...listing, can }, known, size, JSON.stringify([narrowing, size]), (position) =>
          send(narrowing, size, position),
        ),
      )
      // With no pages, one answer serves for every size.
      return { fetchPage: ({ page, size, round }) => bySize([can.paging ? size : pageSize, round])(page) }
    },
  }
}

function smallerThan(size: number, error: unknown): number {
  if (!(error instanceof AppError) || error.kind !== 'invalid') return 0
  const said = [error.message, ...Object.keys(error.fields)].join()
  if (/\b_?(limit|(page_?)?size|per_?page|take)\b/i.test(said)) return Math.floor(size / 2)
  return size > pageSize ? pageSize : 0
}

/** A URL is never followed: only its cursor is taken. */
function cursorIn(next: ListAnswer<unknown>['next']): string | undefined {
  const text = String(next ?? '')
  const [, query] = /^(?:https?:)?\/[^?]*\?(.*)/.exec(text) ?? []
  return (
    (query ? [...new URLSearchParams(query)].find(([name]) => cursorName.test(name))?.[1] : text) || undefined
  )
}
