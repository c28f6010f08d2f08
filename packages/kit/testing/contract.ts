import { randomUUID } from 'node:crypto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { EditConflict, ignore, type Resource, type Service, type WithId } from '#core'
import { isServed } from '../server/served.ts'
import type { CreateTestContainer } from './container'
import { type BackEnd, exampleApi, inMemory, onJsonServer, yourServer } from './servers'

interface Contract<Fields> {
  /** The resource's name in its URL. */
  readonly name: string
  /** The key that addresses a record, if it is not `id`. */
  readonly id?: string
  /** The first two are what the suite writes. They must differ in their first field. */
  readonly sample: readonly Fields[]
  /** Puts a mark into a field that a search looks in, and into any other that must be unique. */
  readonly marked?: (mark: string) => Partial<Fields>
  /** For each field that holds other records' ids, where to find one that exists. A sibling's names its parent's field. */
  readonly references?: { readonly [Name in keyof Fields]?: Lister | readonly [Lister, string] }
  /** For a nested resource: each parent from the top down, under the field that holds its id in the next. */
  readonly parents?: Readonly<Record<string, Lister>>
  /** The gateway's own methods that act on one record, each with what it takes beside the id. */
  readonly actions?: Readonly<Record<string, object | undefined>>
  /** For a gateway on src/api: where its API differs from a plain resource. */
  readonly documented?: {
    readonly lacks?: readonly Verb[]
    /** Fields that the server sets itself, or never sends back. */
    readonly unchecked?: readonly (keyof Fields)[]
    /** Fields that an edit cannot change. */
    readonly fixed?: readonly (keyof Fields)[]
    /** Fields that no answer has, and every edit must. */
    readonly resent?: readonly (keyof Fields)[]
    /** Fields that a list leaves out. */
    readonly unlisted?: readonly (keyof Fields)[]
  }
}

type Lister = Service<Pick<Resource<object>, 'list'>>

type Verb = 'create' | 'update' | 'delete'

type Gateway<Fields extends object> = Service<
  Pick<Resource<Fields>, 'list' | 'get'> & Partial<Resource<Fields>>
>

type TestContract = <Fields extends object>(
  gateway: Gateway<Fields>,
  contract: Contract<NoInfer<Fields>>,
) => void

/** Gives `testResourceContract` for the app whose container this makes. */
export function resourceContractOn(createTestContainer: CreateTestContainer): TestContract {
  return (gateway, contract) => testContract(createTestContainer, gateway, contract)
}

function testContract<Fields extends object>(
  createTestContainer: CreateTestContainer,
  recipe: Gateway<Fields>,
  {
    name,
    id: idKey,
    sample,
    marked,
    references = {},
    parents = {},
    actions = {},
    documented,
  }: Contract<NoInfer<Fields>>,
): void {
  const { lacks = [], unchecked = [], fixed = [], unlisted = [], resent = [] } = documented ?? {}
  const backEnds: BackEnd[] = [
    ['in memory', inMemory],
    ...(isServed(name) || isServed(recipe.name)
      ? [['on the example API', exampleApi] satisfies BackEnd]
      : []),
    ...(documented ? [] : onJsonServer({ [name]: [] }, idKey)),
    ...yourServer,
  ]
  const without = (record: object, names: readonly PropertyKey[]): Partial<Fields> =>
    Object.fromEntries(Object.entries(record).filter(([key]) => !names.includes(key))) as Partial<Fields>
  const checked = (record: object): object => without(record, unchecked)
  const listed = (records: readonly object[]): object[] =>
    records.map((record) => without(checked(record), unlisted))
  const editable = (fields: object): Partial<Fields> => without(checked(fields), fixed)
  const first = Object.keys(editable(sample[0] ?? {})).find(
    (key) =>
      !(key in references) &&
      JSON.stringify(Reflect.get(sample[0] ?? {}, key)) !== JSON.stringify(Reflect.get(sample[1] ?? {}, key)),
  ) as keyof Fields & string

  describe.each(backEnds)(`the ${name} gateway %s`, (side, backEnd) => {
    const isYours = side === yourServer[0]?.[0]
    // On a real server, it writes only what it can take away again.
    const can = (verb: Verb): boolean =>
      !lacks.includes(verb) && !(isYours && (lacks.includes('create') || lacks.includes('delete')))

    /** Connects, and gives the fields of two records that no server has yet. */
    async function start(): Promise<Session<Fields>> {
      const container = createTestContainer(await backEnd())
      const mark = `test${randomUUID().slice(0, 8)}`

      async function firstId(
        field: string,
        other: Lister,
        filters?: Record<string, string>,
      ): Promise<string> {
        const [record] = (await container.get(other).list({ filters })).items
        if (!record) throw new Error(`The server needs a record for ${field} to refer to.`)
        return record.id
      }
      let within: Record<string, string> = {}
      for (const [field, parent] of Object.entries(parents)) {
        within = { [field]: await firstId(field, parent, within) }
      }
      const whole = container.get(recipe) as Resource<Fields>
      const always = Object.fromEntries(resent.map((field) => [field, sample[0]?.[field]]))
      const gateway: Resource<Fields> = {
        ...whole,
        list: (query = {}) => whole.list({ ...query, filters: { ...query.filters, ...within } }),
        get: (id) => whole.get(id),
        create: (fields) => whole.create(fields),
        update: ({ id, changes, opened }) =>
          whole.update({ id, changes: { ...always, ...changes }, opened: opened && without(opened, resent) }),
        delete: (id) => whole.delete(id),
      }

      // The example API has the sample's ids, unless a document has said what they are made of.
      const ids: Record<string, unknown> = { ...within }
      for (const [field, given] of Object.entries<Lister | [Lister, string]>(
        isYours || documented ? (references as never) : {},
      )) {
        const id = await (Array.isArray(given)
          ? firstId(field, given[0], { [given[1]]: within[given[1]] ?? '' })
          : firstId(field, given))
        ids[field] = Array.isArray(Reflect.get(sample[0] ?? {}, field)) ? [id] : id
      }
      const [one, other] = ['a', 'b'].map((letter, at) => ({
        ...sample[at],
        ...marked?.(mark + letter),
        ...ids,
      })) as [Fields, Fields]

      async function make(fields: Fields): Promise<WithId<Fields>> {
        if (!can('create')) return adopt(fields)
        const id = await gateway.create(fields)
        if (id === undefined) {
          throw new Error(`The server gave no id, so delete this by hand: ${JSON.stringify(fields)}`)
        }
        if (can('delete')) onTestFinished(() => gateway.delete(id).catch(ignore('not-found')))
        return { ...fields, id }
      }

      async function adopt(fields: Fields): Promise<WithId<Fields>> {
        const [{ id } = { id: '' }] = (await gateway.list()).items
        if (can('update')) await gateway.update({ id, changes: editable(fields) })
        return gateway.get(id)
      }
      return { gateway, mark, one, other, make }
    }

    test.runIf(can('create'))('gives back what it has created', async () => {
      const { gateway, one, make } = await start()
      const record = await make(one)
      expect(checked(await gateway.get(record.id))).toEqual(checked(record))
    })

    test('gives a record as it has listed it', async () => {
      const { gateway, one, make } = await start()
      await make(one)
      const items = (await gateway.list()).items.slice(0, 1)
      expect(listed([await gateway.get(items[0]?.id ?? '')])).toEqual(listed(items))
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

    test.runIf(marked && can('create'))('searches, sorts and filters the whole list', async () => {
      const { gateway, mark, one, other, make } = await start()
      const [a, b] = [await make(one), await make(other)]
      const by = Object.keys(marked?.(mark) ?? {})[0] as keyof Fields & string

      expect(
        listed((await gateway.list({ q: mark, sort: by })).items),
        `Does the server search and sort by ${by}?`,
      ).toEqual(listed([a, b]))
      expect(listed((await gateway.list({ q: mark, sort: `-${by}` })).items)).toEqual(listed([b, a]))
      expect(listed((await gateway.list({ q: mark, filters: { [by]: String(b[by]) } })).items)).toEqual(
        listed([b]),
      )
      const anyOf = { [by]: [b[by], mark, a[by]].map(String) }
      expect(listed((await gateway.list({ q: mark, anyOf, sort: by })).items)).toEqual(listed([a, b]))
      const ranges = { [by]: { from: String(a[by]), to: String(a[by]) } }
      expect(listed((await gateway.list({ q: mark, ranges })).items)).toEqual(listed([a]))
    })

    test.runIf(can('create'))('gives just the records with some ids', async () => {
      const { gateway, one, other, make } = await start()
      const ids = [(await make(one)).id, (await make(other)).id].toSorted()
      expect((await gateway.list({ ids })).items.map(({ id }) => id).toSorted()).toEqual(ids)
    })

    test.runIf(can('update') && first)(
      "an edit changes what it names, and leaves someone else's change alone",
      async () => {
        const { gateway, one, other, make } = await start()
        const opened = await make(one)
        const { [first]: mine, ...theirs } = editable(other)

        await gateway.update({ id: opened.id, changes: theirs as Partial<Fields> })
        await gateway.update({ id: opened.id, changes: { [first]: mine } as Partial<Fields>, opened })

        expect(checked(await gateway.get(opened.id))).toEqual(checked({ ...opened, ...editable(other) }))
      },
    )

    test.runIf(can('update') && first)(
      'an edit of a field that someone else has changed is refused',
      async () => {
        const { gateway, one, other, make } = await start()
        const opened = await make(one)
        await gateway.update({ id: opened.id, changes: editable(other) })

        const late = gateway.update({
          id: opened.id,
          changes: { [first]: one[first] } as Partial<Fields>,
          opened,
        })

        // A form offers its choice only for this class.
        await expect(late).rejects.toBeInstanceOf(EditConflict)
        await expect(late).rejects.toMatchObject({
          kind: 'conflict',
          fields: { [first]: expect.any(String) },
        })
        expect(checked(await gateway.get(opened.id))).toEqual(checked({ ...opened, ...editable(other) }))
      },
    )

    // What an action does to a real server cannot be taken back.
    test.runIf(!isYours).each(Object.entries(actions))(
      '%s is done to a record, and not to one that is gone',
      async (method, fields) => {
        const { gateway, one, make } = await start()
        const act = (id: string): Promise<unknown> => Reflect.get(gateway, method)(id, fields)
        const { id } = await make(one)

        await expect(act(id)).resolves.toBeUndefined()
        await expect(act(`${id}404`)).rejects.toMatchObject({ kind: 'not-found' })
      },
    )

    test.runIf(can('delete'))('deletes a record, which is then not found', async () => {
      const { gateway, one, make } = await start()
      const { id } = await make(one)
      await gateway.delete(id)

      for (const call of [
        () => gateway.get(id),
        ...(can('update') ? [() => gateway.update({ id, changes: one })] : []),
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
