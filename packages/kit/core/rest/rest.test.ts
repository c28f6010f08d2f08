import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  type ApiStyle,
  apiStyle,
  dayDto,
  decimalDto,
  EditConflict,
  fileDto,
  keyedDto,
  oneOfDto,
  optionalDto,
  override,
  refDto,
  refsDto,
  rest,
  service,
  settle,
  textDto,
  transport,
} from '#core'
import { createTestContainer, stub } from '#testing'
import { serverKey } from '../http/keys'
import { style as aspnet } from '../http/styles/aspnet'
import { style as django } from '../http/styles/django'
import { style as fastapi } from '../http/styles/fastapi'
import { style as laravel } from '../http/styles/laravel'
import { style as nest } from '../http/styles/nest'
import { style as rails } from '../http/styles/rails'
import { style as plain } from '../http/styles/rest'

type Fetch = (
  url: string,
  init: { method?: string; body?: unknown; headers: Record<string, string> },
) => Promise<Response>

function restOn(style: ApiStyle, fetch: Fetch) {
  const chosen = override(apiStyle, service({ name: 'style', lifetime: 'singleton', create: () => style }))
  return createTestContainer([chosen, stub(transport, { fetch })]).get(rest)
}

/** A server that always answers with the same text, and the writes that it has had. */
function recording(style: ApiStyle, answer: string | null, init?: ResponseInit) {
  const writes: string[] = []
  const api = restOn(style, async (url, { method, body }) => {
    if (method !== 'GET') writes.push([method, url, body].join(' ').trim())
    return new Response(answer, init)
  })
  return { api, writes }
}

const dto = { amount: decimalDto, customerId: refDto, dueOn: dayDto }
const fields = { amount: '12345678901234567.10', customerId: '7', dueOn: '2028-01-01' }

test.each([
  [plain, 'POST /api/a {"amount":"12345678901234567.10","customerId":"7","dueOn":"2028-01-01"}'],
  [django, 'POST /api/a/ {"amount":"12345678901234567.10","customer":"7","due_on":"2028-01-01"}'],
  [aspnet, 'POST /api/a {"amount":12345678901234567.10,"customerId":7,"dueOn":"2028-01-01"}'],
  [nest, 'POST /api/a {"amount":"12345678901234567.10","customerId":7,"dueOn":"2028-01-01"}'],
])('$name gets a new record with every digit', async (style, request) => {
  const { api, writes } = recording(style, '{}')
  await api.resource('/a', dto).create(fields)
  expect(writes).toEqual([request])
})

test.each([
  ['only a Location', null, { Location: 'https://elsewhere.invalid/a/x%2Fy/' }, 'x/y'],
  ['only an id', '{"id":9007199254740993}', {}, '9007199254740993'],
  ['an envelope', '{"data":{"id":7}}', {}, '7'],
  ['a web page', '<h1>Created</h1>', { Location: '/a/7' }, '7'],
  ['a word', 'Created', {}, undefined],
])('a create that is answered with %s is a success', async (_name, body, headers, id) => {
  expect(
    await recording(laravel, body, { status: 201, headers }).api.resource('/a', dto).create(fields),
  ).toBe(id)
})

test('of two ids that JavaScript takes for one, the right one is deleted', async () => {
  const { api, writes } = recording(plain, '[{"id":9007199254740992},{"id":9007199254740993}]')
  const things = api.resource('/a', {})
  await things.delete((await things.list()).items[1]!.id)
  expect(writes).toEqual(['DELETE /api/a/9007199254740993'])
})

test('a PUT sends back what the app does not know, untouched, and a PATCH only the change', async () => {
  const record = (day: string) =>
    `{"id":9007199254740993,"due_on":"${day}","extra":{"aB_c":0.12345678901234567891}}`
  const edit = { id: '1', changes: { dueOn: '2029-01-01' } }
  const [put, patch] = [
    recording(laravel, `{"data":${record('2028-01-01')}}`),
    recording(django, record('2028-01-01')),
  ]

  for (const { api } of [put, patch]) await api.resource('/a', { dueOn: dayDto }).update(edit)

  expect([...put.writes, ...patch.writes]).toEqual([
    `PUT /api/a/1 ${record('2029-01-01')}`,
    'PATCH /api/a/1/ {"due_on":"2029-01-01"}',
  ])
})

test("a key of the server's own is used as it is, and its messages come under the app's name", async () => {
  const { api, writes } = recording(django, '{"Due":["Late."],"customer":["Gone."],"note":["Short."]}', {
    status: 400,
  })
  const created = api.resource('/a', { ...dto, dueOn: keyedDto('Due', dayDto) }).create(fields)

  await expect(created).rejects.toHaveProperty('fields', {
    dueOn: 'Late.',
    customerId: 'Gone.',
    note: 'Short.',
  })
  expect(writes[0]).toContain('"Due":"2028-01-01"')
})

test.each([
  { style: plain, came: '1', goes: '2' },
  { style: django, came: '1', goes: '2' },
  { style: aspnet, came: '"1"', goes: '"2"' },
])(
  'under $style.name, a reference and a choice that came as $came go back as $goes',
  async ({ style, came, goes }) => {
    const { api, writes } = recording(style, `{"id":1,"owner":${came},"rank":${came}}`)
    const things = api.resource('/a', { ownerId: keyedDto('owner', refDto), rank: oneOfDto(['1', '2']) })
    await things.update({ id: '1', changes: { ownerId: '2', rank: '2' } })
    await things.create({ ownerId: '2', rank: '2' })
    expect(writes).toEqual(Array(2).fill(expect.stringContaining(`"owner":${goes},"rank":${goes}}`)))
  },
)

test("the first record of a kind has its reference in the type of the API's ids", async () => {
  const { api, writes } = recording(plain, '[{"id":2}]')
  await api.resource('/owners', {}).list()
  await api.resource('/a', { ownerId: refDto }).create({ ownerId: '2' })
  expect(writes).toEqual(['POST /api/a {"ownerId":2}'])
})

test('a choice that the app does not know is shown, and goes back as it came', async () => {
  const { api, writes } = recording(plain, '{"id":1,"name":"a","status":"archived"}')
  const things = api.resource('/a', { name: textDto, status: optionalDto(oneOfDto(['open'])) })
  expect(await things.get('1')).toMatchObject({ status: 'archived' })
  await things.update({ id: '1', changes: { name: 'b' } })
  expect(writes).toEqual(['PUT /api/a/1 {"id":1,"name":"b","status":"archived"}'])
})

test('a choice in another spelling is no new one, and the failure says what to do', async () => {
  const things = recording(plain, '{"id":1,"status":"OPEN"}').api.resource('/a', {
    status: oneOfDto(['open']),
  })
  await expect(things.get('1')).rejects.toThrow('Spell "open" in the entity')
})

test('a file that the server drops, however it is sent, is not reported as saved', async () => {
  const things = recording(rails, '{"id":1,"scan":null}').api.resource('/a', { scan: optionalDto(fileDto) })
  const scan = new File(['ink'], 'scan.txt')

  await expect(things.create({ scan })).rejects.toThrow('has not kept the file')
  await expect(things.update({ id: '1', changes: { scan } })).rejects.toThrow('has not kept the file')
})

test('another key can address a record, and a record with none says how', async () => {
  const { api } = recording(laravel, '{"data":{"_id":"x7","name":"a"}}')
  const things = api.resource('/a', { name: textDto }, { id: '_id' })
  expect([await things.create({ name: 'a' }), await things.get('x7')]).toEqual([
    'x7',
    { id: 'x7', name: 'a' },
  ])
  await expect(api.resource('/a', { name: textDto }).get('x7')).rejects.toThrow(/no "id".*--id/)
})

test('a server that has only the other method for an edit gets that, and from then on at once', async () => {
  const methods: unknown[] = []
  const things = restOn(fastapi, async (_url, { method }) => {
    if (method !== 'GET') methods.push(method)
    return Response.json({ id: 1, name: 'a' }, { status: method === 'PUT' ? 405 : 200 })
  }).resource('/a', { name: textDto })
  for (const name of ['b', 'c']) await things.update({ id: '1', changes: { name } })
  expect(methods).toEqual(['PUT', 'PATCH', 'PATCH'])
})

test.each([
  ['/time-entries', 'time_entry'],
  ['/v1/statuses', 'status'],
  ['/addresses', 'address'],
  ['/houses', 'house'],
  ['/people', 'person', { name: 'person' }],
])('Rails gets the removal of a file of %s under "%s"', async (base, name, options?) => {
  const { api, writes } = recording(rails, '{"id":1,"scan":"/a.pdf"}')
  await api
    .resource(base, { scan: optionalDto(fileDto) }, options)
    .update({ id: '1', changes: { scan: null } })
  expect(writes).toEqual([`PATCH /api${base}/1 {"scan":null,"${name}":{"scan":null}}`])
})

const someFields = fc.subarray(['a', 'b', 'c'], { minLength: 1 })

test.each([
  { name: 'PUT and strong ETags', style: plain, hasETags: true, isPromised: () => true },
  { name: 'PATCH and strong ETags', style: nest, hasETags: true, isPromised: () => true },
  // Without ETags, two writes to one field can still cross.
  { name: 'PATCH alone', style: nest, hasETags: false, isPromised: (writers: number) => writers === 1 },
])(
  'with $name, however two edits interleave, none is lost without someone being told',
  async ({ style, hasETags, isPromised }) => {
    const property = fc.asyncProperty(
      fc.scheduler(),
      someFields,
      someFields,
      async (scheduler, ...edited) => {
        let record: Record<string, string> = { id: '1', a: 'old', b: 'old', c: 'old', unknown: 'kept' }
        const etag = () => `"${Object.values(record).join()}"`
        const server: Fetch = async (_url, { method, body, headers }) => {
          await scheduler.schedule(Promise.resolve())
          if (headers['If-Match'] && headers['If-Match'] !== etag()) {
            return new Response(null, { status: 412 })
          }
          if (method !== 'GET') record = { ...(method === 'PATCH' && record), ...JSON.parse(body as string) }
          return Response.json(record, { headers: hasETags ? { ETag: etag() } : {} })
        }

        const users = edited.map(async (names, user) => {
          const things = restOn(style, server).resource<Record<string, string>>('/a', {
            a: textDto,
            b: textDto,
            c: textDto,
          })
          const opened = await things.get('1')
          const changes = Object.fromEntries(names.map((name) => [name, `by ${user}`]))
          return { opened, changes, outcome: await settle(things.update({ id: '1', changes, opened })) }
        })
        const edits = await scheduler.waitFor(Promise.all(users))

        const accepted = edits.filter(({ outcome }) => outcome.status === 'done')
        const writersOf = (name: string) => edits.filter(({ changes }) => name in changes).length
        // A change may give way only to that of someone who had it in front of them.
        const lost = accepted.flatMap(({ changes }) =>
          Object.entries(changes).filter(
            ([name, value]) =>
              isPromised(writersOf(name)) &&
              record[name] !== value &&
              !accepted.some(({ opened, changes: other }) => name in other && opened[name] === value),
          ),
        )
        const refusals = edits.flatMap(({ outcome }) =>
          outcome.status === 'failed' ? Object.keys(outcome.error.fields).map(writersOf).join() : [],
        )
        expect({ lost, unknown: record.unknown }).toEqual({ lost: [], unknown: 'kept' })
        expect(accepted.length + refusals.length).toBe(2)
        expect(refusals.filter((writers) => !/^2(,2)*$/.test(writers))).toEqual([])
      },
    )
    await fc.assert(property, { seed: 11, numRuns: 150 })
  },
)

const everyStyle = import.meta.glob<ApiStyle>('../http/styles/*.ts', { eager: true, import: 'style' })

test.each(Object.values(everyStyle))(
  'under $name, a conflict reaches the caller with the record as it stands',
  async (style) => {
    const { api, writes } = recording(style, `{"id":1,"${serverKey('dueOn', style)}":"2030-01-01"}`)
    const edit = { id: '1', changes: { dueOn: '2029-01-01' }, opened: { dueOn: '2028-01-01' } }
    const saving = api.resource('/a', { dueOn: dayDto }).update(edit)

    await expect(saving).rejects.toBeInstanceOf(EditConflict)
    await expect(saving).rejects.toMatchObject({ current: { id: '1', dueOn: '2030-01-01' } })
    expect(writes).toEqual([])
  },
)

test.each([
  { when: 'is deleted between the read and the write', isDeleted: true, said: /^Someone has deleted this/ },
  { when: 'is there, on a server with no route for the write', isDeleted: false, said: /^No route$/ },
])('a 404 to an edit is told truly if the record $when', async ({ isDeleted, said }) => {
  let wasWritten = false
  const api = restOn(plain, async (_url, { method }) => {
    wasWritten ||= method !== 'GET'
    return method === 'GET' && !(wasWritten && isDeleted)
      ? Response.json({ id: 1, title: 'old' })
      : Response.json({ message: 'No route' }, { status: 404 })
  })

  const saving = api.resource('/a', { title: textDto }).update({ id: '1', changes: { title: 'new' } })

  await expect(saving).rejects.toThrow(said)
})

test.each([
  [plain, '{"id":"1","labelIds":["7"]}', '"labelIds":["7","8"]'],
  [django, '{"id":1,"labels":[]}', '{"labels":[7,8]}'],
  [rails, '{"id":1,"label_ids":[7]}', '{"label_ids":[7,8]}'],
])(
  'several references go back under the key of $name, as the kind of id that came',
  async (style, answer, sent) => {
    const { api, writes } = recording(style, answer)
    await api
      .resource('/tickets', { labelIds: refsDto('labels') })
      .update({ id: '1', changes: { labelIds: ['7', '8'] } })
    expect(writes).toEqual([expect.stringContaining(sent)])
  },
)
