import { beforeEach, describe, expect, test, vi } from 'vitest'
import { AppError } from '#core'
import { createTestContainer } from '#testing'
import { apiResource, type Operations } from '../api'

type Row = { id: number; title: string }

const rowsOf = (count: number) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, title: `t${(at * 7) % count}` }))

function resourceOn(calls: Pick<Operations<Row, { title: string }>, 'can' | 'list'>) {
  return createTestContainer().get(apiResource)<Row, { title: string }>({
    toEntity: ({ id, title }) => ({ id: String(id), title }),
    ...calls,
  })
}

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mockRestore()
})

describe.each<[string, 0 | 1, (page: number) => number]>([
  ['counts from 0', 0, (page) => page],
  ['counts from 1, and takes 0 for that', 1, (page) => Math.max(page - 1, 0)],
  ['counts from 1, and has nothing at 0', 1, (page) => (page === 0 ? 99 : page - 1)],
  [
    'counts from 1, and refuses 0',
    1,
    (page) => {
      if (page === 0) throw new AppError('invalid', { status: 422 })
      return page - 1
    },
  ],
])('a server that %s', (_name, first, indexOf) => {
  test.each([0, 1] as const)('gives its first records for the guess %i', async (firstPage) => {
    for (const count of [0, 5, 45]) {
      const list = vi.fn(async ({ page, size }) => ({
        items: rowsOf(count)
          .slice(indexOf(page) * size)
          .slice(0, size),
        total: count,
      }))
      const things = resourceOn({ can: { paging: 'numbers', firstPage }, list })

      expect((await things.list()).items[0]?.id).toBe(count > 0 ? '1' : undefined)
      expect((await things.list({ page: 3 })).items.at(-1)?.id).toBe(count > 0 ? String(count) : undefined)
      list.mockClear()
      await things.list()
      // An empty list has shown nothing, and after a short one comes a look at the next page.
      expect(list).toHaveBeenCalledTimes(count > 20 ? 1 : 2)
    }
    expect(console.warn).toHaveBeenCalledTimes(firstPage === first ? 0 : 2)
  })
})

test('a server that takes the direction of a sort, and not its field, is not believed', async () => {
  const things = resourceOn({
    can: { paging: 'numbers', sort: true, checksOrder: true },
    list: async ({ sort, offset, size }) => ({
      items: (sort?.isDescending ? rowsOf(45).toReversed() : rowsOf(45))
        .map((row) => ({ ...row, title: `t${(row.id * 19) % 45}` }))
        .slice(offset, offset + size),
      total: 45,
    }),
  })

  expect((await things.list({ sort: '-title' })).items.slice(0, 3).map(({ title }) => title)).toEqual([
    't44',
    't43',
    't42',
  ])
  expect(console.warn).toHaveBeenCalledOnce()
})
