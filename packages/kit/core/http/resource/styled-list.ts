import type { WithId } from '../../gateway/resource'
import { t } from '../../text/translate'
import { AppError, hasKind } from '../../use-case/errors'
import { unexpectedShape } from '../answer'
import { isRecord } from '../json'
import { type ApiStyle, type QueryParams, otherAdvice, styleAdvice } from '../style'
import type { ServerList } from './list'
import { countPages, type ServerPage } from './pages'
import { valueAt, type Wire } from './wire'

/** A list that is asked for, and read, as a style says. */
export function styledList<Fields>(
  style: ApiStyle,
  wire: Wire<Fields>,
  getList: (query: QueryParams) => Promise<unknown>,
): ServerList<WithId<Fields>> {
  const how = style.list

  async function fetchList(params: QueryParams, page: number): Promise<ServerPage<WithId<Fields>>> {
    const body = await getList(params).catch((error: unknown) => {
      if (!hasKind(error, 'not-found')) throw error
      // That is how some servers say that a page is past the end.
      if (page > 1) return []
      const message = (): string =>
        `${t('The server has no such list (error 404). The API address may be wrong.')} ${otherAdvice(style)}`
      throw new AppError('bad-response', { message, cause: error })
    })

    const sent = Array.isArray(body) ? body : valueAt(body, how.items)
    if (!Array.isArray(sent)) {
      const came = isRecord(body) ? `{ ${Object.keys(body).slice(0, 6).join(', ')} }` : 'something else'
      throw unexpectedShape(`Expected a list but received ${came}`, style)
    }

    const [total, pageCount] = [how.total, how.pageCount].map((place) => {
      const value = valueAt(body, place)
      return typeof value === 'number' ? value : undefined
    })
    const items = await Promise.all(sent.map(wire.read))
    return { items, total, pageCount: countPages({ items, total, pageCount }, page, valueAt(body, how.next)) }
  }

  return {
    can: { paging: how.page && 'numbers', search: !!how.search, sort: !!how.sort, filters: !!how.filter },

    pagesOf({ q, sort, filters, ids }) {
      const asked: QueryParams = Object.assign(
        {},
        ids && how.ids?.(ids),
        q && how.search?.(q),
        sort && how.sort?.(wire.keyOf(sort.field), sort.isDescending),
        ...Object.entries(filters).map(([name, value]) => how.filter?.(wire.keyOf(name), value)),
      )
      return {
        fetchPage: (wanted) => fetchList({ ...asked, ...how.page?.(wanted) }, wanted.page),
        async requireUnpaged(firstId) {
          const otherWays = [{ page: 2 }, { offset: 1, skip: 1 }]
          const answers = await Promise.all(
            otherWays.map((params) => fetchList({ ...asked, ...params }, 2).catch(() => undefined)),
          )
          if (answers.every((answer) => (answer?.items[0]?.id ?? firstId) === firstId)) return
          const message = (): string =>
            `${t('The server pages this list in another way, so some records would be missing.')} ${styleAdvice(style)}`
          throw new AppError('bad-response', { message })
        },
      }
    },
  }
}
