import { pageOf } from '../../gateway/page-of'
import type { ListQuery, Paged, WithId } from '../../gateway/resource'
import { AppError, hasKind } from '../../use-case/errors'
import { unexpectedShape } from '../answer'
import { isRecord } from '../json'
import { type ApiStyle, type QueryParams, styleAdvice } from '../style'
import { type Pages, readAll, readPage, readSome, type ServerPage } from './pages'
import { valueAt, type Wire } from './wire'

interface Source<Fields> {
  readonly style: ApiStyle
  readonly wire: Wire<Fields>
  readonly getList: (query: QueryParams) => Promise<unknown>
  readonly getOne: (id: string) => Promise<WithId<Fields>>
}

/** Leaves to the server what its style can do, and does the rest here, on all the records. */
export async function list<Fields>(source: Source<Fields>, query: ListQuery): Promise<Paged<WithId<Fields>>> {
  if (query.ids) return pageOf(await listByIds(source, query.ids), query)

  const { page: askPage, search, sort: askSort, filter } = source.style.list
  const { keyOf } = source.wire
  const { sort, page = 1 } = query
  const q = query.q?.trim()
  const filters = Object.entries(query.filters ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : [{ name, value }],
  )

  const asked: QueryParams = Object.assign(
    {},
    q && search?.(q),
    sort && askSort?.(keyOf(sort.replace(/^-/, '')), sort.startsWith('-')),
    ...filters.map(({ name, value }) => filter?.(keyOf(name), value)),
  )
  const left = {
    ...(q && !search && { q }),
    ...(sort && !askSort && { sort }),
    ...(filters.length > 0 && !filter && { filters: query.filters }),
  }

  if (askPage && Object.keys(left).length === 0) return readPage(pagesOf(source, asked), page)
  const all = askPage ? await readAll(pagesOf(source, asked)) : (await fetchList(source, asked, 1)).items
  return pageOf(all, { ...left, page })
}

async function listByIds<Fields>(
  source: Source<Fields>,
  ids: readonly string[],
): Promise<readonly WithId<Fields>[]> {
  const { page: askPage, ids: askIds } = source.style.list
  const asked = askIds?.(ids) ?? {}
  if (!askPage) return (await fetchList(source, asked, 1)).items
  return readSome(pagesOf(source, asked), source.getOne, ids)
}

function pagesOf<Fields>(source: Source<Fields>, asked: QueryParams): Pages<WithId<Fields>> {
  return {
    fetchPage: (wanted) => fetchList(source, { ...asked, ...source.style.list.page?.(wanted) }, wanted.page),
    async requireUnpaged(firstId) {
      const otherWays = [{ page: 2 }, { offset: 1, skip: 1 }]
      const answers = await Promise.all(
        otherWays.map((params) => fetchList(source, { ...asked, ...params }, 2).catch(() => undefined)),
      )
      if (answers.every((answer) => (answer?.items[0]?.id ?? firstId) === firstId)) return
      const message = `The server pages this list in another way, so some records would be missing. ${styleAdvice(source.style)}`
      throw new AppError('bad-response', { message })
    },
  }
}

async function fetchList<Fields>(
  { style, wire, getList }: Source<Fields>,
  params: QueryParams,
  page: number,
): Promise<ServerPage<WithId<Fields>>> {
  const body = await getList(params).catch((error: unknown) => {
    if (!hasKind(error, 'not-found')) throw error
    // That is how some servers say that a page is past the end.
    if (page > 1) return []
    const message = `The server has no such list (error 404). The API address may be wrong. Or else ${styleAdvice(style)}`
    throw new AppError('bad-response', { message, cause: error })
  })

  const sent = Array.isArray(body) ? body : valueAt(body, style.list.items)
  if (!Array.isArray(sent)) {
    const came = isRecord(body) ? `{ ${Object.keys(body).slice(0, 6).join(', ')} }` : 'something else'
    throw unexpectedShape(`Expected a list but received ${came}`, style)
  }

  const [total, pages] = [style.list.total, style.list.pageCount].map((place) => {
    const value = valueAt(body, place)
    return typeof value === 'number' ? value : undefined
  })
  const next = valueAt(body, style.list.next)
  // A page that has a next one is full, which gives the size of them all.
  const counted = next === null ? page : next && total ? Math.ceil(total / sent.length) : undefined
  const pageCount = pages === undefined ? counted : Math.max(pages, 1)
  return { items: await Promise.all(sent.map(wire.read)), total, pageCount }
}
