import { readApi } from '@clean-react-starter/kit/tools/generate/api/read/read.ts'
import { expect, test } from 'vitest'
import { clientOf } from './client.ts'
import { documentOf, gives, integer, listOf, object, query, text } from './documents.ts'

const one = (method: string, operation: object, path = '/x') =>
  documentOf({ [path]: { [method]: { operationId: 'run', ...operation } } })
const swagger = (operation: object) => ({
  swagger: '2.0',
  paths: { '/x': { post: { operationId: 'run', ...operation } } },
})
const file = { ...text, format: 'binary' }

test('names that collide, are missing or are no identifiers each give a name of their own', async () => {
  const { names } = await clientOf(
    documentOf(
      {
        '/a': {
          get: { operationId: 'list' },
          post: { operationId: 'delete' },
          put: { operationId: '2fa.start' },
        },
        '/b/{b-id}': {
          get: { operationId: 'list' },
          delete: {},
          put: { operationId: '更新' },
          post: { operationId: 'userSchema' },
        },
        '/items/': {
          get: { operationId: 'read_items_items__get' },
          post: { operationId: 'ItemsController_create' },
          put: { operationId: 'then' },
        },
      },
      { user: text, User: text, 'Page«User»': text, '1st': text, Record: text, 名: text },
    ),
  )

  expect(names.toSorted()).toEqual(
    [
      'listGetA',
      'deleteOperation',
      'operation2faStart',
      'listGetBByBId',
      'deleteBByBId',
      'putBByBId',
      'userSchemaOperation',
      'readItems',
      'itemsCreate',
      'then2',
      'userSchema',
      'user2Schema',
      'pageUserSchema',
      'model1stSchema',
      'recordSchema',
      'modelSchema',
    ].toSorted(),
  )
})

test.each([
  [{}, 'id=1&id=2'],
  [{ explode: false }, 'id=1%2C2'],
  [{ style: 'pipeDelimited' }, 'id=1%7C2'],
  [{ style: 'spaceDelimited' }, 'id=1+2'],
])('an array parameter with %j goes as %s', async (style, search) => {
  const { call, received } = await clientOf(one('get', { parameters: [query('id', listOf(integer), style)] }))
  await call('run', { query: { id: [1, 2] } })
  await call('run', { query: { id: [] } })
  expect(received.map(({ url }) => url)).toEqual([`/x?${search}`, '/x'])
})

test.each([
  [undefined, 'id=1%2C2'],
  ['multi', 'id=1&id=2'],
])("Swagger's collectionFormat %s goes as %s", async (collectionFormat, search) => {
  const { call, received } = await clientOf(
    swagger({ parameters: [{ name: 'id', in: 'query', ...listOf(integer), collectionFormat }] }),
  )
  await call('run', { query: { id: [1, 2] } })
  expect(received[0]?.url).toBe(`/x?${search}`)
})

test('a path parameter stays one segment, and objects and headers go as the document says', async () => {
  const parameters = [
    query('filter', object({ dueOn: text }), { style: 'deepObject' }),
    query('pageable', object({ 'page?': integer })),
    { name: 'X-Tenant', in: 'header', schema: integer },
  ]
  const { call, received } = await clientOf(one('get', { parameters }, '/x/{name}.json'))

  await call('run', {
    path: { name: 'a/b' },
    query: { filter: { dueOn: 'now' }, page: 0 },
    headers: { 'X-Tenant': 7 },
  })

  expect(received[0]?.url).toBe('/x/a%2Fb.json?filter%5BdueOn%5D=now&page=0')
  expect(received[0]?.headers.get('X-Tenant')).toBe('7')
  await expect(call('run', { path: { name: '..' } })).rejects.toMatchObject({ kind: 'invalid' })
})

const bodyAs = (type: string, schema: object) =>
  one('post', { requestBody: { content: { [type]: { schema } } } })

test.each([
  ['3', bodyAs('multipart/form-data', object({ scan: file, pages: listOf(integer) }))],
  [
    '2',
    swagger({
      parameters: [
        { name: 'scan', in: 'formData', type: 'file' },
        { name: 'pages', in: 'formData', ...listOf(integer) },
      ],
    }),
  ],
])('in version %s, a body with a file goes as multipart', async (_version, document) => {
  const { call, received } = await clientOf(document)
  await call('run', { body: { scan: new File(['ink'], 'scan.txt'), pages: [1, 2] } })

  const form = await new Response(received[0]!.text, { headers: received[0]!.headers }).formData()
  expect(form.getAll('pages')).toEqual(['1', '2'])
  expect(form.get('scan')).toMatchObject({ name: 'scan.txt', size: 3 })
})

test.each([
  [
    'application/x-www-form-urlencoded',
    object({ name: text, 'scope?': text }),
    { name: 'a&b', scope: undefined },
    'name=a%26b',
  ],
  ['application/merge-patch+json', object({ name: text }), { name: 'a' }, '{"name":"a"}'],
  ['application/octet-stream', file, new Blob(['ink']), 'ink'],
  ['text/plain', text, 'ink', 'ink'],
])('a body of the type %s goes as that', async (type, schema, body, sent) => {
  const { call, received } = await clientOf(bodyAs(type, schema))
  await call('run', { body })
  expect([received[0]?.headers.get('Content-Type')?.split(';')[0], received[0]?.text]).toEqual([type, sent])
})

test.each([
  [{ explode: false }, object({ a: integer, 'b?': text }), 'f=a,1,b,x'],
  [{}, { type: 'object' }, 'a=1&b=x'],
  [{ style: 'pipeDelimited', explode: false }, { type: 'object' }, 'f=a|1|b|x'],
])('an object parameter with %j goes as its style says', async (style, schema, search) => {
  const { call, received } = await clientOf(one('get', { parameters: [query('f', schema, style)] }))
  await call('run', { query: { f: { a: 1, b: 'x', c: undefined } } })
  expect(decodeURIComponent(received[0]!.url)).toBe(`/x?${search}`)
})

test('in a multipart body an object says that it is JSON, and a contentMediaType makes a file', async () => {
  const parts = {
    about: object({ n: integer }),
    photo: { ...text, contentMediaType: 'image/png' },
    page: { ...text, contentMediaType: 'text/html' },
  }
  const { call, received, code } = await clientOf(bodyAs('multipart/form-data', object(parts)))
  await call('run', { body: { about: { n: 1 }, photo: new File(['ink'], 'a.png'), page: '<p>' } })

  expect(received[0]!.text).toContain('name="about"\r\nContent-Type: application/json\r\n\r\n{"n":1}\r\n')
  expect(received[0]!.text).toContain('name="photo"; filename="a.png"')
  expect(code).toMatch(/photo: globalThis.Blob\n.*page: string/)
})

test("an embedded record's read-only id goes as a number", async () => {
  const owner = object({ id: { type: 'integer', readOnly: true }, name: text })
  const { call, received } = await clientOf(bodyAs('application/json', object({ owner })))
  await call('run', { body: { owner: { id: '9007199254740993', name: 'a' } } })
  expect(received[0]!.text).toContain('"id":9007199254740993')
})

test('a DELETE that answers with a body is typed so', async () => {
  const { call, code } = await clientOf(one('delete', gives(object({ n: integer }))))

  expect(await call('run', {}, { n: 1 })).toEqual({ n: 1 })
  expect(code).toContain('api.operation<object, models.RunAnswer>')
})

test('an answer may be empty, a file or text', async () => {
  const as = (type: string, schema: object) => ({ responses: { 200: { content: { [type]: { schema } } } } })
  const { call } = await clientOf(
    documentOf({
      '/a': {
        get: { responses: { ...(gives(object({ n: integer })).responses as object), 204: {} } },
        delete: { responses: { ...(gives(object({ n: integer })).responses as object), 204: {} } },
      },
      '/b': {
        get: as('application/pdf', file),
        post: as('text/plain', text),
        put: as('*/*', object({ n: integer })),
      },
    }),
  )
  const pdf = new Response('%PDF', { headers: { 'Content-Disposition': 'attachment; filename=a.pdf' } })

  expect([await call('getA'), await call('getA', {}, { n: 1 }), await call('deleteA')]).toEqual([
    undefined,
    { n: 1 },
    undefined,
  ])
  expect(await call('getB', {}, pdf)).toMatchObject({ name: 'a.pdf', size: 4 })
  expect([await call('postB', {}, 'pong'), await call('putB', {}, { n: 1 })]).toEqual(['pong', { n: 1 }])
})

test.each([
  [{}, '/owners', '', '/owners'],
  [{}, '/api/v1/owners', '/api', '/v1/owners'],
  [{ servers: [{ url: '/api/' }] }, '/owners/', '/api', '/owners/'],
  [
    {
      servers: [
        {
          url: 'https://{host}/shop/api/{version}',
          variables: { host: { default: 'a.example' }, version: { default: 'v2' } },
        },
      ],
    },
    '/owners',
    '/shop/api',
    '/v2/owners',
  ],
  [{ host: 'a.example', basePath: '/v2' }, '/owners', '', '/v2/owners'],
  [{}, '/apiaries', '', '/apiaries'],
])('with %j, %s is under "%s" as %s', (prefix, given, address, path) => {
  expect(readApi({ ...one('get', {}, given), ...prefix })).toMatchObject({ address, operations: [{ path }] })
})
