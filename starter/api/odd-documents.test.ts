import { readApi } from '@clean-react-starter/kit/tools/generate/api/read/read.ts'
import { findResources } from '@clean-react-starter/kit/tools/generate/api/resources/find.ts'
import { writeApi } from '@clean-react-starter/kit/tools/generate/api/write/write.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { clientOf } from './client.ts'
import { documentOf, largeDocument, object, query, ref, takes, text } from './documents.ts'
import { hostile } from './random-documents.ts'

test('one odd operation never stops the rest', async () => {
  const paths = {
    '/api/a': {
      head: {},
      get: 5,
      put: { parameters: 'none', requestBody: { $ref: '#/gone' }, responses: [] },
    },
    '/api/../b': { get: {} },
    '/api/c': { get: {} },
    '/health': { get: {} },
  }
  const { names, warnings } = await clientOf(documentOf(paths))

  expect(names).toEqual(['putA', 'getC', 'getHealth'])
  expect(warnings.map((warning) => warning.split(':')[0])).toEqual([
    '#/paths/~1api~1a/head',
    '#/paths/~1api~1a/get',
    '#/paths/~1api~1..~1b',
    '#/paths/~1api~1a/put/requestBody',
    '#/paths/~1health/get',
  ])
})

test.each(hostile)('%j stays text, wherever a document has it', async (said) => {
  const schema = {
    ...object({
      [said]: { ...text, enum: [said], description: said },
      code: { ...text, pattern: said.replaceAll(/[$()*+{}\\]/g, '\\$&') },
    }),
    description: said,
  }
  const document = documentOf(
    {
      '/x': {
        put: {
          operationId: said,
          summary: said,
          parameters: [query(said, text)],
          ...takes({ $ref: '#/components/schemas/Alias' }),
        },
      },
    },
    { Alias: schema, [said]: ref('Alias') },
  )
  const { call, received, code } = await clientOf(document)

  await call(readApi(document).operations[0]!.name, {
    query: { [said]: 'v' },
    body: { [said]: said, code: said },
  })

  expect(JSON.parse(received[0]!.text)).toEqual({ [said]: said, code: said })
  expect([...new URL(received[0]!.url, 'http://x').searchParams]).toEqual([[said, 'v']])
  expect(globalThis).not.toHaveProperty('ran')
  expect(code).not.toMatch(/\/\*\*.*(@ts-|# source)/)
  expect([...writeApi(readApi(document)).keys()]).toEqual([
    'src/api/index.ts',
    'src/api/models.ts',
    'src/api/operations.ts',
  ])
})

test('no value in any place of a document makes the generator fail', () => {
  const sound = JSON.stringify(largeDocument(1))
    .replaceAll(/"field([2-9]|\d\d)":\{[^}]*\},?/g, '')
    .replaceAll(',}', '}')
  const places = (value: unknown): [object, string][] =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, item]) => [[value, key], ...places(item)] as [object, string][])
      : []
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(
      ref('Kind0'),
      { oneOf: [ref('Kind0'), {}] },
      { allOf: [ref('Kind0')] },
      { $ref: '#/paths' },
    ),
  )

  fc.assert(
    fc.property(fc.nat(), odd, (at, value) => {
      const document = JSON.parse(sound)
      const all = places(document)
      Reflect.set(...all[at % all.length]!, value)
      const api = readApi(document)

      expect([...writeApi(api).values()].join()).not.toMatch(/models\.undefined|\[object/)
      expect(findResources(api).resources.length).toBeLessThanOrEqual(1)
    }),
    { seed: 1, numRuns: 1000 },
  )
})
