import { unexpectedShape } from '../http/answer'
import type { HttpAnswer } from '../http/client'
import { isRecord } from '../http/json'
import { pagingIn } from '../http/paging'
import { queryOf } from '../http/request'
import { type ApiStyle, type ListStyle, type QueryParams } from '../http/style'
import type { Narrowing } from '../resource/asks'
import type { ListAnswer, Listing, ListRequest } from '../resource/calls'
import { cursorName } from '../resource/listing'
import { type Sent, valueAt } from './wire'

/** The parameters with which a server may count its pages or its records, whatever the style says. */
const positions = ['page', 'offset', 'skip']

/** A list that is asked for, and read, as a style says. */
export function styleListing(
  style: ApiStyle,
  keyOf: (field: string) => string,
  getList: (query: QueryParams, signal?: AbortSignal) => Promise<HttpAnswer<unknown>>,
): Listing<Sent> {
  const how = style.list

  async function list(request: ListRequest): Promise<ListAnswer<Sent>> {
    const { cursor, way, signal } = request
    const paging = cursor
      ? paramsIn(cursor)
      : { ...how.page?.(request), ...(way && { [way]: way === 'page' ? request.page : request.offset }) }
    const sent: QueryParams = { ...paramsOf(how, keyOf, request), ...paging }
    const { data, headers } = await getList(sent, signal)

    const items = Array.isArray(data) ? data : valueAt(data, how.items)
    if (!Array.isArray(items)) {
      const came = isRecord(data) ? `{ ${Object.keys(data).slice(0, 6).join(', ')} }` : 'something else'
      throw unexpectedShape(`Expected a list but received ${came}`, style)
    }
    const inHeaders = pagingIn(headers)
    const [total = inHeaders.total, pageCount, next = inHeaders.next] = [
      how.total,
      how.pageCount,
      how.next,
    ].map((place) => valueAt(data, place))

    const link = typeof next === 'string' ? /\?[^#]*/.exec(next)?.[0] : undefined
    const moved = Object.entries(paramsIn(link)).filter(
      ([name, values]) => String(values) !== String(sent[name]),
    )
    const isNumbered =
      link &&
      how.page &&
      !cursor &&
      !moved.some(([name]) => cursorName.test(name)) &&
      (moved.length === 0 || moved.some(([name]) => name in paging || positions.includes(name)))
    const bare =
      how.cursor && (typeof next === 'string' || typeof next === 'number') && next
        ? queryOf({ ...how.page?.({ ...request, page: 1, offset: 0 }), ...how.cursor(String(next)) })
        : undefined
    return {
      items,
      total,
      pageCount,
      next,
      cursor: isNumbered ? undefined : (link ?? bare),
    } as ListAnswer<Sent>
  }

  return {
    list,
    can: {
      paging: how.cursor ? 'cursor' : how.page && 'numbers',
      search: !!how.search,
      sort: !!how.sort,
      filters: !!how.filter,
      anyOf: !!how.anyOf,
      ranges: !!how.range,
      ids: !!(how.ids ?? how.anyOf),
    },
    otherWays: positions.filter((name) => !(name in { ...how.page?.({ page: 1, size: 1, offset: 0 }) })),
    suspect: style,
  }
}

/** The parameters that ask for a search, a sort and filters. */
export function paramsOf(
  how: ListStyle,
  keyOf: (field: string) => string,
  { q, sort, filters, anyOf = {}, ranges = {}, ids }: Narrowing,
): QueryParams {
  const parts = [
    ids && (how.ids?.(ids) ?? how.anyOf?.(keyOf('id'), ids)),
    q ? how.search?.(q) : undefined,
    sort && how.sort?.(keyOf(sort.field), sort.isDescending, keyOf('id')),
    ...Object.entries(filters).map(([field, value]) => how.filter?.(keyOf(field), value)),
    ...Object.entries(anyOf).map(([field, values]) => how.anyOf?.(keyOf(field), values)),
    ...Object.entries(ranges).map(([field, { from, to }]) => how.range?.(keyOf(field), from, to)),
  ]
  const all = paramsIn(parts.map((part) => queryOf(part)).join('&'))
  return Object.fromEntries(
    Object.entries(all).map(([name, values]) => [name, how.join?.[name]?.(values) ?? values]),
  )
}

function paramsIn(query: string | undefined): Record<string, string[]> {
  const params = new URLSearchParams(query)
  return Object.fromEntries([...params.keys()].map((name) => [name, params.getAll(name)]))
}
