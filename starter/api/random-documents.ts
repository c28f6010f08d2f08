import type { Node } from '@clean-react-starter/kit/tools/generate/api/document/node.ts'
import fc from 'fast-check'
import { documentOf, gives, integer, listOf, query, ref, takes, text } from './documents.ts'

// Documents with the shapes that real ones have, in every mixture, and with texts that would run if they became code.

export const hostile = [
  '*/ globalThis.ran = 1; /*',
  "'+(globalThis.ran=1)+'",
  '${globalThis.ran=1}`"',
  '\\',
  'a\u2028globalThis.ran=1\n//# sourceMappingURL=x',
  '@ts-nocheck <%= 1 %> $&',
  '../../x',
]

const keys = fc.constantFrom(
  ...'name title status owner owner_id parent tags tag_ids due_on createdAt notes place steps class constructor form fields item key 名 2fa'.split(
    ' ',
  ),
  ...hostile,
)
const scalar = fc.constantFrom<Node>(
  text,
  { ...text, maxLength: 8, description: hostile[0] },
  { ...text, enum: ['open', 'closed', hostile[1]] },
  { ...text, enum: ['open', 'closed'], default: 'open' },
  { ...text, format: 'date' },
  { ...text, format: 'date-time' },
  { ...text, format: 'uuid' },
  integer,
  { type: 'integer', format: 'int64' },
  { type: 'number', minimum: 0, default: 1 },
  { type: 'boolean' },
  { const: 'fixed' },
  { oneOf: [integer, text] },
  {},
)
const choice = { properties: { value: { ...text, enum: ['open', 'closed'] }, label: text } }

function objectOf(part: fc.Arbitrary<Node>, most: number): fc.Arbitrary<Node> {
  return fc
    .uniqueArray(fc.tuple(keys, part, fc.boolean()), {
      minLength: 1,
      maxLength: most,
      selector: ([key]) => key,
    })
    .map((all) => ({
      type: 'object',
      properties: Object.fromEntries(all.map(([key, schema]) => [key, schema])),
      required: all.flatMap(([key, , isRequired]) => (isRequired ? key : [])),
    }))
}

/** `Self` stands for the resource's own model. */
const { schema } = fc.letrec<{ schema: Node }>((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    { arbitrary: scalar, weight: 8 },
    fc.constantFrom<Node>(
      ref('Owner'),
      choice,
      { oneOf: [integer, ref('Owner')] },
      { anyOf: [ref('Self'), { type: 'null' }] },
    ),
    tie('schema').map(listOf),
    tie('schema').map((inner) => ({ anyOf: [inner, { type: 'null' }] })),
    tie('schema').map((additionalProperties) => ({ type: 'object', additionalProperties })),
    objectOf(tie('schema'), 3),
    objectOf(tie('schema'), 3).map(listOf),
    fc.tuple(objectOf(scalar, 2), objectOf(scalar, 2)).map((oneOf) => ({ oneOf })),
  ),
}))

const resource = fc.record({
  shared: objectOf(schema, 6),
  /** What only one record has, and what a create and an edit have of their own. */
  own: fc.tuple(...Array.from({ length: 3 }, () => fc.option(objectOf(schema, 2), { nil: {}, freq: 2 }))),
  idKey: fc.constantFrom('id', 'id', 'slug', 'number'),
  place: fc.constantFrom('', '', '/owners/{ownerId}', '/realms/{realm}'),
  envelope: fc.constantFrom(undefined, 'data', 'whatever'),
  parameters: fc.subarray(['page', 'limit', 'q', 'sort', 'order', 'status', 'owner_id', 'due_on__gte']),
  methods: fc.subarray(['post', 'get', 'put', 'patch', 'delete']),
  action: fc.option(
    fc.record({ body: fc.option(objectOf(schema, 3)), summary: fc.constantFrom('Finish', ...hostile) }),
  ),
})

type Described = typeof resource extends fc.Arbitrary<infer Value> ? Value : never

function partsOf(
  { shared, own, idKey, place, envelope, parameters, methods, action }: Described,
  at: number,
): [Node, Node] {
  const Name = `Thing${at}`
  const [detail, created, updated] = own
  const id = { properties: { [idKey]: idKey === 'slug' ? text : integer }, required: [idKey] }
  const list = envelope
    ? { properties: { [envelope]: listOf(ref(Name)), total: integer } }
    : listOf(ref(Name))
  const one = gives(ref(`${Name}Detail`))
  const edit = { ...takes(ref(`${Name}Changes`)), ...one }
  const only = (operations: Node): Node =>
    Object.fromEntries(Object.entries(operations).filter(([method]) => methods.includes(method)))
  const path = `${place}/${nouns[at % nouns.length]}${at < nouns.length ? '' : `-of-${at}`}`

  const paths = {
    [path]: {
      get: {
        ...gives(list),
        parameters: parameters.map((name) => query(name, /page|limit|_id/.test(name) ? integer : text)),
      },
      ...only({ post: { ...takes(ref(`New${Name}`)), ...one } }),
    },
    [`${path}/{${idKey}}`]: only({ get: one, put: edit, patch: edit, delete: { responses: { 204: {} } } }),
    ...(action && {
      [`${path}/{${idKey}}/finish`]: {
        post: { summary: action.summary, ...(action.body && takes(action.body)) },
      },
    }),
  }
  const schemas = {
    [Name]: { allOf: [shared, id] },
    [`${Name}Detail`]: { allOf: [ref(Name), detail] },
    [`New${Name}`]: { allOf: [shared, created, ...(idKey === 'slug' ? [id] : [])] },
    [`${Name}Changes`]: { allOf: [shared, updated] },
  }
  return JSON.parse(JSON.stringify([paths, schemas]).replaceAll('schemas/Self"', `schemas/${Name}"`))
}

/** Some of them are also names that the generated code has a use for. */
const nouns = [
  'things',
  'records',
  'fields',
  'pages',
  'selects',
  'parts',
  'news',
  'buttons',
  'files',
  'forms',
]

/** A document with so many resources, beside /owners. */
export function anyDocument(count: number): fc.Arbitrary<Node> {
  const Owner = { properties: { id: integer, name: text }, required: ['id', 'name'] }
  return fc.array(resource, { minLength: count, maxLength: count }).map((all) => {
    const parts = all.map(partsOf)
    return documentOf(
      Object.assign({ '/owners': { get: gives(listOf(ref('Owner'))) } }, ...parts.map(([paths]) => paths)),
      Object.assign({ Owner }, ...parts.map(([, schemas]) => schemas)),
    )
  })
}
