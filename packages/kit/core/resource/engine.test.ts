import { expect, test } from 'vitest'
import { AppError } from '#core'
import { createTestContainer } from '#testing'
import { apiResource, type Operations } from '../api'

type Model = { id: number; title: string; due_on?: string | null; owner?: object }
type Fields = { title: string; dueOn: string | null }

const toBody = ({ title, dueOn }: Fields) => ({ title, due_on: dueOn ?? undefined })

/** A resource on one stored record, and the bodies that it has written. */
function resourceWith(
  save: (stored: Model, body: object) => Model,
  more: Partial<Operations<Model, Fields>> = {},
) {
  let stored: Model = { id: 1, title: 'a', due_on: '2027-01-01', owner: { name: 'kept' } }
  const bodies: object[] = []
  const resource = createTestContainer().get(apiResource)<Model, Fields>({
    toEntity: ({ id, title, due_on }) => ({ id: String(id), title, dueOn: due_on ?? null }),
    list: async () => ({ items: [stored] }),
    async update({ put }) {
      bodies.push(JSON.parse(JSON.stringify(put<object>(toBody, ['id']))))
      stored = save(stored, bodies.at(-1)!)
    },
    ...more,
  })
  return { resource, bodies }
}

const replace = ({ id }: Model, body: object) => ({ id, ...body }) as Model
const merge = (stored: Model, body: object) => ({ ...stored, ...body })

test('a PUT keeps what the app does not know, and leaves out what has been cleared', async () => {
  const { resource, bodies } = resourceWith(replace)
  await resource.update({ id: '1', changes: { dueOn: null } })
  expect(bodies).toEqual([{ title: 'a', owner: { name: 'kept' } }])
})

test('a PUT has what the server takes in another form, though it has not changed', async () => {
  const bodies: object[] = []
  const withOwner = (fields: Fields) => ({ ...toBody(fields), owner_id: 7 })
  const { resource } = resourceWith(merge, {
    update: async ({ put }) => bodies.push(put<object>(withOwner, ['id', 'owner'], ['owner_id'])),
  })
  await resource.update({ id: '1', changes: { title: 'b' } })
  expect(bodies).toEqual([{ title: 'b', due_on: '2027-01-01', owner_id: 7 }])
})

test('a server that keeps what a PUT leaves out is then sent a null', async () => {
  const { resource } = resourceWith(merge)
  await resource.update({ id: '1', changes: { title: 'b', dueOn: null } })
  expect(await resource.get('1')).toEqual({ id: '1', title: 'b', dueOn: null })
})

test('a change that the mapper would drop is refused at its field', async () => {
  const { resource } = resourceWith(merge, { update: async ({ patch }) => patch(({ title }) => ({ title })) })
  await expect(resource.update({ id: '1', changes: { dueOn: '2028-01-01' } })).rejects.toMatchObject({
    fields: { dueOn: expect.stringContaining('Nothing was saved') },
  })
})

test("a message about a key in an envelope lands on the entity's field", async () => {
  const create = () => Promise.reject(new AppError('invalid', { fields: { 'task.due_on': 'Too late.' } }))
  const { resource } = resourceWith(merge, { create })
  await expect(resource.create({ title: '', dueOn: null })).rejects.toMatchObject({
    fields: { dueOn: 'Too late.' },
  })
})

const all = Array.from({ length: 45 }, (_, at) => ({ id: at + 1, title: `t${at + 1}` }))

test.each<[string, Partial<Operations<Model, Fields>>]>([
  [
    'a cursor in a URL',
    {
      can: { paging: 'cursor' },
      list: async ({ cursor = '0' }) => ({
        items: all.slice(+cursor, +cursor + 7),
        next: +cursor + 7 < 45 ? `https://api.example/?cursor=${+cursor + 7}` : null,
      }),
    },
  ],
  [
    'a count of the page alone',
    {
      can: { paging: 'numbers' },
      list: async ({ offset, size }) => ({
        items: all.slice(offset, offset + size),
        total: all.slice(offset, offset + size).length,
      }),
    },
  ],
])('with %s, every record is reached', async (_name, listing) => {
  const { resource } = resourceWith(merge, listing)

  const pages = [await resource.list()]
  while (pages.at(-1)!.page !== pages.at(-1)!.pageCount) {
    pages.push(await resource.list({ page: pages.length + 1 }))
  }

  expect(pages.flatMap(({ items }) => items.map(({ id }) => Number(id)))).toEqual(all.map(({ id }) => id))
  expect((await resource.list({ q: 't45' })).items).toMatchObject([{ id: '45' }])
})

test('all of a list is read afresh, past the limit for a filter, and through a 429', async () => {
  let title = 'old'
  const refusals = [Object.assign(new AppError('rate-limited'), { retryAfter: '0' })]
  const { resource } = resourceWith(merge, {
    can: { paging: 'numbers' },
    async list({ page, size, offset }) {
      if (page === 50 && refusals.length > 0) throw refusals.pop()
      const length = Math.max(0, Math.min(size, 10_050 - offset))
      return { items: Array.from({ length }, (_, at) => ({ id: offset + at, title })), total: 10_050 }
    },
  })

  expect((await resource.list({ all: true, sort: 'title' })).items).toHaveLength(10_050)
  title = 'new'
  expect((await resource.list({ all: true, filters: { title } })).items).toHaveLength(10_050)
})
