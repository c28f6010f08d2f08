import type { Node } from '@clean-react-starter/kit/tools/generate/api/document/node.ts'

// Short ways to write a document.

export const text = { type: 'string' }
export const integer = { type: 'integer', format: 'int32' }
export const ref = (name: string): Node => ({ $ref: `#/components/schemas/${name}` })
export const listOf = (items: Node): Node => ({ type: 'array', items })
export const json = (schema: Node): Node => ({ content: { 'application/json': { schema } } })
export const gives = (schema: Node, status = 200): Node => ({ responses: { [status]: json(schema) } })
export const takes = (schema: Node): Node => ({ requestBody: { required: true, ...json(schema) } })
export const query = (name: string, schema: Node, more: Node = {}): Node => ({
  name,
  in: 'query',
  schema,
  ...more,
})

/** A property is required unless its key ends in a question mark. */
export function object(properties: Record<string, Node>): Node {
  return {
    type: 'object',
    properties: Object.fromEntries(
      Object.entries(properties).map(([key, schema]) => [key.replace(/\?$/, ''), schema]),
    ),
    required: Object.keys(properties).filter((key) => !key.endsWith('?')),
  }
}

export function documentOf(paths: Node, schemas: Node = {}, openapi = '3.1.0'): Node {
  return { openapi, info: { title: 'Test', version: '1' }, paths, components: { schemas } }
}

/** `read` gives a Thing, and `write` takes one. */
export function thingDocument(Thing: Node, others: Node = {}, openapi?: string): Node {
  const item = {
    get: { operationId: 'read', ...gives(ref('Thing')) },
    put: { operationId: 'write', ...takes(ref('Thing')) },
  }
  return documentOf({ '/thing': item }, { Thing, ...others }, openapi)
}

/** So many plain resources, each with five operations and two models, and 10 kB of JSON. */
export function largeDocument(count: number): Node {
  const names = Array.from({ length: count }, (_, at) => `Kind${at}`)
  const described = {
    ...text,
    maxLength: 80,
    description: 'A line or two about this property, as real documents have. '.repeat(5),
  }
  const fields = Object.fromEntries(Array.from({ length: 24 }, (_, at) => [`field${at}`, described]))
  const paths = names.flatMap((name) => [
    [
      `/${name}`,
      { get: gives(listOf(ref(name))), post: { ...takes(ref(`New${name}`)), ...gives(ref(name)) } },
    ],
    [
      `/${name}/{id}`,
      { get: gives(ref(name)), put: { ...takes(ref(`New${name}`)), ...gives(ref(name)) }, delete: {} },
    ],
  ])
  const schemas = names.flatMap((name, at) => [
    [`New${name}`, object(fields)],
    [name, { allOf: [ref(`New${name}`), object({ id: integer, 'next?': ref(`Kind${(at + 1) % count}`) })] }],
  ])
  return documentOf(Object.fromEntries(paths), Object.fromEntries(schemas))
}
