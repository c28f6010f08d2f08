import { cached } from './cached'
import type { ListAnswer, Listing } from './calls'
import { isRefusal, type Paging } from './pager'

/**
 * The same `list`, with its pages numbered as the server numbers them. `can.firstPage` is a guess, so it finds out
 * once: pages count from 0 if page 0 has records of its own.
 */
export function numberedAsServer<Model>(
  { can: { firstPage: guess } = {}, list }: Listing<Model>,
  known: Paging,
  idOf: (model: Model) => Promise<string>,
): Listing<Model>['list'] {
  if (guess === undefined) return list

  return async (request) => {
    const pageAt = cached((page: number) => list({ ...request, page }))
    const from = (first: number): Promise<ListAnswer<Model>> => pageAt(request.page - 1 + first)
    if (known.firstPage !== undefined) return from(known.firstPage)

    const [zero, one] = await Promise.all(
      [0, 1].map(async (page) => {
        const answer = await pageAt(page).catch((error: unknown) =>
          isRefusal(error) ? undefined : Promise.reject(error),
        )
        const [model] = answer?.items ?? []
        return { isRefused: !answer, id: model === undefined ? undefined : await idOf(model) }
      }),
    )
    // An empty list shows nothing.
    if (zero?.id === undefined && one?.id === undefined) return from(zero?.isRefused ? 1 : 0)

    const first = zero?.id !== undefined && zero.id !== one?.id ? 0 : 1
    if (first !== guess && known.firstPage === undefined) {
      console.warn(
        `The server counts a list's pages from ${first}. Say \`firstPage: ${first}\` in the gateway's \`can\`.`,
      )
    }
    known.firstPage = first
    return from(first)
  }
}
