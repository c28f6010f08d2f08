import { beforeEach, describe, expect, test, vi } from 'vitest'
import { type ApiStyle, dayDto, refDto, rest, textDto } from '#core'
import { createTestContainer } from '#testing'
import { fakeApi } from '../../testing/servers'
import { style as aspnet } from '../http/styles/aspnet'
import { style as django } from '../http/styles/django'
import { style as fastapi } from '../http/styles/fastapi'
import { style as jsonServer } from '../http/styles/json-server'
import { style as laravel } from '../http/styles/laravel'
import { style as nest } from '../http/styles/nest'
import { style as rails } from '../http/styles/rails'
import { style as plain } from '../http/styles/rest'
import { style as spring } from '../http/styles/spring'

type Row = { id: number; name: string }
type Server = (rows: Row[], params: Record<string, string>) => unknown

const rowsOf = (count: number) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `Row ${at + 1}` }))
const slice = (rows: Row[], from: number, size: number) => rows.slice(from, from + size)
const sorted = (rows: Row[], isDescending?: boolean) => (isDescending ? rows.toReversed() : rows)

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mockRestore()
})

async function connect(style: ApiStyle, server: Server, count = 45) {
  const rows = rowsOf(count)
  const requests: string[] = []
  const overrides = await fakeApi(({ url }) => {
    requests.push(url)
    const body = server(rows, Object.fromEntries(new URL(url).searchParams))
    return body instanceof Response ? body : Response.json(body ?? {}, { status: body ? 200 : 404 })
  }, style)
  const api = createTestContainer(overrides).get(rest)
  return { requests, api, things: api.resource<{ name: string }>('/things', { name: textDto }) }
}

const djangoServer: Server = (rows, { page, ordering, search = '' }) => {
  const found = sorted(rows, ordering?.startsWith('-name')).filter(({ name }) => name.includes(search))
  const results = slice(found, (+page! - 1) * 10, 10)
  const next = +page! * 10 < found.length ? 'http://elsewhere.invalid/?page=2' : null
  return results.length > 0 || page === '1' ? { count: found.length, next, results } : undefined
}
const railsServer: Server = (rows, { page }) => slice(rows, (+page! - 1) * 25, 25)

describe.each<[string, ApiStyle, Server]>([
  ['rest', plain, (rows) => rows],
  ['aspnet', aspnet, (rows) => rows],
  ['django', django, djangoServer],
  [
    'fastapi, with a limit on its limit',
    fastapi,
    (rows, { skip, limit }) => slice(rows, +skip!, Math.min(+limit!, 30)),
  ],
  ['rails', rails, railsServer],
  ['rails, with no paging', rails, (rows) => rows],
  [
    'rails, which repeats its last page',
    rails,
    (rows, { page }) => railsServer(rows, { page: String(Math.min(+page!, 2)) }),
  ],
  [
    'django, with limit and offset',
    django,
    (rows, { offset = '0' }) => ({
      count: rows.length,
      next:
        +offset + 10 < rows.length
          ? `http://elsewhere.invalid/?limit=10&offset=${+offset + 10}&page=1`
          : null,
      results: slice(rows, +offset, 10),
    }),
  ],
  [
    'django, with a cursor',
    django,
    (rows, { cursor = '0' }) => ({
      next: +cursor + 10 < rows.length ? `http://elsewhere.invalid/?cursor=${+cursor + 10}&page=1` : null,
      results: slice(rows, +cursor, 10),
    }),
  ],
  [
    'django, with a cursor beside the number of the page',
    django,
    (rows, { cursor = '0', page }) => ({
      next: +cursor + 10 < rows.length ? `/?cursor=${+cursor + 10}&page=${+page! + 1}` : null,
      results: slice(rows, +cursor, 10),
    }),
  ],
  [
    'rest, with a Link header',
    plain,
    (rows, { after = '0' }) =>
      Response.json(slice(rows, +after, 10), {
        headers:
          +after + 10 < rows.length
            ? { Link: `</?after=0>; rel="first", </?after=${+after + 10}>; rel="next"` }
            : {},
      }),
  ],
  [
    'rest, with a cursor of its own',
    {
      ...plain,
      list: { page: ({ size }) => ({ size }), cursor: (token) => ({ token }), next: 'more', items: 'all' },
    },
    (rows, { token = '0' }) => ({
      all: slice(rows, +token, 10),
      more: +token + 10 < rows.length ? String(+token + 10) : '',
    }),
  ],
  ['fastapi, as its SQL tutorial', fastapi, (rows, { offset = '0', limit }) => slice(rows, +offset, +limit!)],
  ['fastapi, paged by numbers', fastapi, (rows, { page = '1' }) => railsServer(rows, { page })],
  ['fastapi, which cuts a page short', fastapi, (rows, { skip }) => slice(rows, +skip!, 7)],
  [
    'fastapi, which refuses a long page',
    fastapi,
    (rows, { skip, limit }) =>
      +limit! > 12
        ? Response.json({ detail: [{ loc: ['query', 'limit'], msg: 'At most 12' }] }, { status: 422 })
        : slice(rows, +skip!, +limit!),
  ],
  [
    'rails, with Pagy 9',
    rails,
    (rows, { page }) =>
      +page! > Math.max(1, Math.ceil(rows.length / 20))
        ? Response.json({ status: 500 }, { status: 500 })
        : slice(rows, (+page! - 1) * 20, 20),
  ],
  ['nest', nest, (rows, { offset, limit }) => slice(rows, +offset!, +limit!)],
  [
    'laravel',
    laravel,
    (rows, { page }) => ({
      data: slice(rows, (+page! - 1) * 15, 15),
      meta: { total: rows.length, last_page: Math.ceil(rows.length / 15) },
    }),
  ],
  [
    'json-server',
    jsonServer,
    (rows, { _page, _per_page, _sort }) => {
      const pages = Math.max(1, Math.ceil(rows.length / +_per_page!))
      return {
        pages,
        items: rows.length,
        data: slice(
          sorted(rows, _sort === '-name'),
          (Math.min(+_page!, pages) - 1) * +_per_page!,
          +_per_page!,
        ),
      }
    },
  ],
  [
    'spring',
    spring,
    (rows, { page, size, sort }) => ({
      content: slice(sorted(rows, !!sort), +page! * +size!, +size!),
      page: { totalElements: rows.length, totalPages: Math.ceil(rows.length / +size!) },
    }),
  ],
])('a list in the style %s', (_name, style, server) => {
  test.each([0, 1, 40, 45, 50])('reaches each of %i records once, with no empty page', async (count) => {
    const { things } = await connect(style, server, count)
    const pages = [await things.list()]
    while (pages.at(-1)!.page !== pages.at(-1)!.pageCount) {
      pages.push(await things.list({ page: pages.length + 1 }))
    }

    expect(pages.flatMap(({ items }) => items.map(({ id }) => Number(id)))).toEqual(
      rowsOf(count).map(({ id }) => id),
    )
    expect(pages.slice(1).filter(({ items }) => items.length === 0)).toEqual([])
  })

  test('gives the last rows for a page past the end', async () => {
    const { things } = await connect(style, server)
    expect((await things.list({ page: 999 })).items.at(-1)).toEqual({ id: '45', name: 'Row 45' })
  })

  test('sorts, searches and filters all pages', async () => {
    const { things } = await connect(style, server)
    expect((await things.list({ sort: '-name' })).items[0]?.id).toBe('45')
    expect((await things.list({ q: 'w 44' })).items).toEqual([{ id: '44', name: 'Row 44' }])
    expect((await things.list({ filters: { name: 'Row 43' } })).items).toEqual([{ id: '43', name: 'Row 43' }])
  })
})

test('what the server has been seen to do costs one request', async () => {
  const { things, requests } = await connect(django, djangoServer)
  await things.list({ q: 'Row 1', sort: 'name' })
  requests.length = 0

  await things.list({ q: ' Row ', sort: '-name', page: 2, filters: { other: undefined } })

  expect(requests).toEqual([expect.stringMatching(/\/api\/things\/\?search=Row&ordering=-name%2Cid&page=2$/)])
})

const where =
  '{"status":{"in":["open","open"]},"ownerId":{"in":["1",1,"2",2]},"dueOn":{"gte":"2027-01-01","lte":"2027-01-31"}}'
const bound = 'status=open&ownerId=1&ownerId=2&dueOnFrom=2027-01-01&dueOnTo=2027-01-31'

test.each<[ApiStyle, string, string]>([
  [django, 'status=open&owner__in=1,2&due_on__gte=2027-01-01&due_on__lte=2027-01-31', 'id__in=1,2'],
  [
    rails,
    'q[status_eq]=open&q[owner_id_in][]=1&q[owner_id_in][]=2&q[due_on_gteq]=2027-01-01&q[due_on_lteq]=2027-01-31',
    'q[id_in][]=1&q[id_in][]=2',
  ],
  [
    laravel,
    'filter[status]=open&filter[owner_id]=1,2&filter[due_on]=>=2027-01-01,<=2027-01-31',
    'filter[id]=1,2',
  ],
  [fastapi, 'status=open&owner_id=1&owner_id=2&due_on__gte=2027-01-01&due_on__lte=2027-01-31', 'id=1&id=2'],
  [jsonServer, `_where=${where}`, '_where={"id":{"in":["1",1,"2",2]}}'],
  [nest, bound, 'id=1&id=2'],
  [spring, bound, 'id=1&id=2'],
  [aspnet, bound, 'id=1&id=2'],
])(
  '$name is asked for filters, several values, a range and ids in its own spelling',
  async (style, filters, ids) => {
    const { api, requests } = await connect(style, () => [])
    const things = api.resource('/things', { status: textDto, ownerId: refDto, dueOn: dayDto })
    const range = { from: '2027-01-01', to: '2027-01-31' }

    await things.list({
      filters: { status: 'open' },
      anyOf: { ownerId: ['1', '2'] },
      ranges: { dueOn: range },
    })
    expect(decodeURIComponent(requests.splice(0)[0]!)).toContain(`?${filters}`)
    await things.list({ ids: ['1', '2'] }).catch(() => undefined)
    expect(decodeURIComponent(requests[0]!)).toContain(`?${ids}`)
  },
)

test('the developer is told once what to add to the server', async () => {
  const { things } = await connect(django, djangoServer)
  for (const name of ['Row 1', 'Row 2']) await things.list({ filters: { name } })
  expect(vi.mocked(console.warn).mock.calls).toEqual([
    [
      expect.stringMatching(
        /^GET \/things\/\?name=Row 1: the server ignores.*"name": \["exact"\] in its filterset_fields/,
      ),
    ],
  ])
})

test('past the limit, a sort fails and says why, and paging goes on', async () => {
  const { things } = await connect(nest, (rows, { offset, limit }) => slice(rows, +offset!, +limit!), 10_001)
  await expect(things.list({ sort: 'name' })).rejects.toThrow(/over 10.000 records/)
  expect((await things.list({ page: 501 })).items).toEqual([{ id: '10001', name: 'Row 10001' }])
})

test.each<[string, Server, RegExp]>([
  [
    'an envelope',
    (results) => ({ count: 1, results }),
    /Expected a list but received \{ count, results \}.*VITE_API_STYLE is "rest"/,
  ],
  [
    'other keys',
    () => [{ id: 1, due_on: '2028-01-01' }],
    /"due_on" where "dueOn" was expected.*VITE_API_STYLE/,
  ],
  ['no such path', () => undefined, /no such list.*VITE_API_STYLE/],
  ['a null', () => [{ id: 7, dueOn: null }], /In record 7, "dueOn": Expected a day but received null\.$/],
])('a server with %s gets a message that names the cause', async (_name, server, message) => {
  const { api } = await connect(plain, server)
  await expect(api.resource('/things', { dueOn: dayDto }).list()).rejects.toThrow(message)
})

test.each([{ page: 2 }, { sort: 'name' }])(
  'a server that pages in an unknown way fails %j, and hides no record',
  async (query) => {
    const { things } = await connect(laravel, (rows) => ({ data: slice(rows, 0, 15), total: rows.length }))
    await expect(things.list(query)).rejects.toThrow(/another way.*VITE_API_STYLE is "laravel"/)
  },
)

test.each<[string, ApiStyle, Server, number]>([
  ['rest', plain, (rows) => rows, 1],
  ['rails', rails, railsServer, 2],
  ['django', django, djangoServer, 5],
])('%s gives twenty records by their ids in few requests', async (_name, style, server, count) => {
  const { things, requests } = await connect(style, server)
  const ids = Array.from({ length: 20 }, (_, at) => String(at * 2 + 5))

  expect((await things.list({ ids })).items.map(({ id }) => id)).toEqual(ids)
  expect(requests).toHaveLength(count)
})

test('a failure of one page is not taken for the end of the list', async () => {
  const { things } = await connect(rails, (rows, params) =>
    params.page === '2' ? Response.json({}, { status: 500 }) : railsServer(rows, params),
  )
  await expect(things.list({ sort: 'name' })).rejects.toThrow('error 500')
})

test('a server that refuses a long page keeps its short ones as they were', async () => {
  const { things } = await connect(fastapi, (rows, { skip, limit }) =>
    +limit! > 20
      ? Response.json({ errors: { limit: ['At most 20'] } }, { status: 422 })
      : slice(rows, +skip!, +limit!),
  )
  const second = await things.list({ page: 2 })
  expect((await things.list({ sort: '-name' })).total).toBe(45)
  expect(await things.list({ page: 2 })).toEqual(second)
})

test('a server that refuses a long page, and does not say why, is asked for short ones', async () => {
  const { things } = await connect(nest, (rows, { offset, limit }) =>
    +limit! > 50 ? Response.json({}, { status: 400 }) : slice(rows, +offset!, +limit!),
  )
  expect((await things.list({ sort: '-name' })).total).toBe(45)
})

test.each([{ page: 3 }, { sort: 'name' }])('a server that ignores its own cursor fails %j', async (query) => {
  const { things } = await connect(django, (rows) => ({ next: '/?cursor=10', results: slice(rows, 0, 10) }))
  await expect(things.list(query)).rejects.toThrow('another way')
})

test('a long list that comes whole, whatever is asked, is not fetched for each page', async () => {
  const { things, requests } = await connect(rails, (rows) => rows, 300)
  for (const page of [1, 2]) await things.list({ page })
  requests.length = 0
  expect(await things.list({ page: 3 })).toMatchObject({ page: 3, pageCount: 15, total: 300 })
  expect(requests).toEqual([])
})

test('a list that comes whole is sorted whatever its length', async () => {
  const { things } = await connect(rails, (rows) => rows, 10_001)
  expect((await things.list({ sort: '-name' })).items[0]?.id).toBe('10001')
})

test('a total that counts only its page is not taken for a list that shrinks', async () => {
  const { things, requests } = await connect(laravel, (rows, { page }) => {
    const data = slice(rows, (+page! - 1) * 20, 20)
    return { data, total: data.length }
  })
  expect((await things.list({ q: 'Row' })).total).toBe(45)
  expect(requests).toHaveLength(4)
})
