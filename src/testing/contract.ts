import { randomUUID } from 'node:crypto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ignore, type Resource, type Service, type WithId } from '@/core'
import { createTestContainer } from './container'
import { type BackEnd, exampleApi, inMemory, jsonServer, yourServer } from './servers'

interface Contract<Fields> {
  /** The resource's name in its URL. */
  readonly name: string
  /** The first two are what the suite writes. They must differ in their first field. */
  readonly sample: readonly Fields[]
  /** Puts a mark into a field that a search looks in, and into any other that must be unique. */
  readonly marked?: (mark: string) => Partial<Fields>
  /** For each field that holds another record's id, where to find one that exists. */
  readonly references?: { readonly [Name in keyof Fields]?: Service<Pick<Resource<object>, 'list'>> }
}

/** What every side of a plain resource must do. It changes and deletes only records that it has made. */
export function testResourceContract<Fields extends object>(
  recipe: Service<Resource<Fields>>,
  { name, sample, marked, references = {} }: Contract<NoInfer<Fields>>,
): void {
  const backEnds: BackEnd[] = [
    ['in memory', inMemory],
    ['on the example API', exampleApi],
    ['on json-server', () => jsonServer({ [name]: [] })],
    ...yourServer,
  ]
  const first = Object.keys(sample[0] ?? {})[0] as keyof Fields & string

  describe.each(backEnds)(`the ${name} gateway %s`, (side, backEnd) => {
    /** Connects, and gives the fields of two records that no server has yet. */
    async function start(): Promise<Session<Fields>> {
      const container = createTestContainer(await backEnd())
      const gateway = container.get(recipe)
      const mark = `test${randomUUID().slice(0, 8)}`

      const ids: Record<string, unknown> = {}
      if (side === yourServer[0]?.[0]) {
        for (const [field, other] of Object.entries<Service<Resource<object>>>(references as never)) {
          ids[field] = (await container.get(other).list()).items[0]?.id
          if (!ids[field]) throw new Error(`The server needs a record for ${field} to refer to.`)
        }
      }
      const [one, other] = ['a', 'b'].map((letter, at) => ({
        ...sample[at],
        ...marked?.(mark + letter),
        ...ids,
      })) as [Fields, Fields]

      async function make(fields: Fields): Promise<WithId<Fields>> {
        const id = await gateway.create(fields)
        if (id === undefined) {
          throw new Error(`The server gave no id, so delete this by hand: ${JSON.stringify(fields)}`)
        }
        onTestFinished(() => gateway.delete(id).catch(ignore('not-found')))
        return { ...fields, id }
      }
      return { gateway, mark, one, other, make }
    }

    test('gives back what it has created', async () => {
      const { gateway, one, make } = await start()
      const record = await make(one)
      expect(await gateway.get(record.id)).toEqual(record)
    })

    test('shows no record on two pages, and gives the last for one past the end', async () => {
      const { gateway, one, make } = await start()
      await make(one)
      const [front, next, last] = [
        await gateway.list(),
        await gateway.list({ page: 2 }),
        await gateway.list({ page: 99_999 }),
      ]

      expect(last.items).not.toEqual([])
      expect(last.page, 'Does VITE_API_STYLE page as this server does?').toBe(last.pageCount)
      expect(next.page).toBe(Math.min(2, last.page))
      expect(
        next.items.filter(({ id }) => next.page > 1 && front.items.some((item) => item.id === id)),
        'Page 2 repeats page 1. Does VITE_API_STYLE page as this server does?',
      ).toEqual([])
    })

    test.runIf(marked)('searches, sorts and filters the whole list', async () => {
      const { gateway, mark, one, other, make } = await start()
      const [a, b] = [await make(one), await make(other)]
      const by = Object.keys(marked?.(mark) ?? {})[0] as keyof Fields & string

      expect(
        (await gateway.list({ q: mark, sort: by })).items,
        `Does the server search and sort by ${by}?`,
      ).toEqual([a, b])
      expect((await gateway.list({ q: mark, sort: `-${by}` })).items).toEqual([b, a])
      expect((await gateway.list({ q: mark, filters: { [by]: String(b[by]) } })).items).toEqual([b])
    })

    test("an edit changes what it names, and leaves someone else's change alone", async () => {
      const { gateway, one, other, make } = await start()
      const opened = await make(one)
      const { [first]: mine, ...theirs } = other

      await gateway.update({ id: opened.id, changes: theirs as Partial<Fields> })
      await gateway.update({ id: opened.id, changes: { [first]: mine } as Partial<Fields>, opened })

      expect(await gateway.get(opened.id)).toEqual({ ...other, id: opened.id })
    })

    test('an edit of a field that someone else has changed is refused', async () => {
      const { gateway, one, other, make } = await start()
      const opened = await make(one)
      await gateway.update({ id: opened.id, changes: other })

      const late = gateway.update({
        id: opened.id,
        changes: { [first]: one[first] } as Partial<Fields>,
        opened,
      })

      await expect(late).rejects.toMatchObject({ kind: 'conflict', fields: { [first]: expect.any(String) } })
      expect(await gateway.get(opened.id)).toEqual({ ...other, id: opened.id })
    })

    test('deletes a record, which is then not found', async () => {
      const { gateway, one, make } = await start()
      const { id } = await make(one)
      await gateway.delete(id)

      for (const call of [
        () => gateway.get(id),
        () => gateway.update({ id, changes: one }),
        () => gateway.delete(id),
      ]) {
        await expect(call()).rejects.toMatchObject({ kind: 'not-found' })
      }
    })
  })
}

interface Session<Fields> {
  readonly gateway: Resource<Fields>
  readonly mark: string
  readonly one: Fields
  readonly other: Fields
  /** Creates a record, which is deleted when the test ends. */
  readonly make: (fields: Fields) => Promise<WithId<Fields>>
}
