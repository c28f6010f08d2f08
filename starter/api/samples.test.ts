import { brokenLimit } from '@clean-react-starter/kit/core/form/limits.ts'
import { fieldsOf } from '@clean-react-starter/kit/tools/generate/api/feature/choice.ts'
import { patternExampleOf, samplesOf } from '@clean-react-starter/kit/tools/generate/api/feature/samples.ts'
import { readApi } from '@clean-react-starter/kit/tools/generate/api/read/read.ts'
import { findResources } from '@clean-react-starter/kit/tools/generate/api/resources/find.ts'
import { parseFeatureName } from '@clean-react-starter/kit/tools/generate/names.ts'
import { expect, test } from 'vitest'
import { documentOf, gives, integer, listOf, object, text } from './documents.ts'

function fieldsFor(operations) {
  const api = readApi(documentOf({ '/readings': operations }))
  return fieldsOf(api, findResources(api).resources[0], { targets: [] }).map((field, at) => ({
    field,
    samples: samplesOf(api, field, parseFeatureName('readings'), at === 0),
  }))
}

/** The samples of a resource that can only be listed, by field. */
function samplesFor(properties) {
  const fields = fieldsFor({ get: gives(listOf(object(properties))) })
  return Object.fromEntries(fields.map(({ field, samples }) => [field.name, samples]))
}

test('the samples of a field that nobody writes fit its schema too', () => {
  const { bytes, stars, name } = samplesFor({
    id: integer,
    name: { ...text, maxLength: 6 },
    bytes: { type: 'integer', format: 'int64' },
    stars: { ...integer, minimum: 1, maximum: 5 },
  })

  expect(bytes.join(' ')).toMatch(/^[\d ]+$/)
  expect(new Set(stars)).toEqual(new Set([1, 2, 3, 4, 5]))
  expect(Math.max(...name.map(({ length }) => length))).toBe(6)
})

test('records that have only their number to be called by show that of their id', () => {
  const { identifier } = samplesFor({ id: { type: 'integer' }, handled: { type: 'boolean' } })

  expect(identifier.slice(0, 3)).toEqual(['1', '2', '3'])
})

test('a broken pattern shows an example that fits it, but never of a password', () => {
  const plate = { ...text, pattern: '^[A-Z]{2}-\\d{4}$' }
  const shown = { given: { ...plate, example: 'AB-1234' }, wrong: { ...plate, example: 'string' } }
  const reading = object({ id: integer, ...shown })
  const schema = object({ ...shown, password: plate })
  const fields = fieldsFor({
    get: gives(listOf(reading)),
    post: { ...gives(reading), requestBody: { content: { 'application/json': { schema } } } },
  })

  const messages = fields.map(({ field, samples }) =>
    brokenLimit('ab', { ...field.limits, example: patternExampleOf(field, samples) }),
  )

  expect(messages).toEqual([
    'This is not in the form that is needed. An example: AB-1234',
    expect.stringMatching(/^This is not in the form that is needed. An example: [A-Z]{2}-\d{4}$/),
    'This is not in the form that is needed.',
  ])
})

test('--id names the key that addresses a record of a document', () => {
  const api = readApi(documentOf({ '/readings': { get: gives(listOf(object({ ref: text, title: text }))) } }))

  expect(findResources(api).others[0].reason).toMatch(/Name the key with --id$/)
  expect(findResources(api, 'ref').resources[0].address.parts).toMatchObject([{ keys: ['ref'] }])
  expect(findResources(api, 'nope').others[0].reason).toMatch(/no "nope". For --id, they have: ref, title$/)
})
