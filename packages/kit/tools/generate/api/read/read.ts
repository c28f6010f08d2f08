import type { Api, Operation } from '../description.ts'
import { type Found, isNode, type Node, nodeIn, pointer, Source, textIn } from '../document/node.ts'
import { readAddress } from './address.ts'
import { readAnswer, readBody } from './contents.ts'
import { camel, pascal, uniqueNames } from './identifiers.ts'
import { declaredIn, readParameters } from './parameters.ts'
import { Schemas } from './schemas.ts'
import { breakLoops, markAssignedIds } from './unions.ts'

const methods = ['get', 'post', 'put', 'patch', 'delete'] as const

/** An operation before it is read. */
interface Listed extends Found {
  readonly method: Operation['method']
  readonly path: string
  readonly item: Found
}

/** Reads a document of any version. What is odd gives a warning, and never stops the rest. */
export function readApi(document: Node): Api {
  const source = new Source(document)
  const schemas = new Schemas(source)
  const { origin, address, relative } = readAddress(document)
  const listed = listOperations(source)
  const names = namesOf(listed)

  const operations = listed.map((found, at): Operation => {
    const { node, place, method, item } = found
    const [name = '', path] = [names[at], relative(found.path)]
    const context = { source, schemas, hint: pascal(name, '') }
    const declared = declaredIn(source, item, found)
    const body = readBody(context, found, declared)

    if (body && method === 'get') source.warn(place, 'a browser cannot send a body with GET, so it has none.')
    if (path.startsWith('/../')) {
      source.warn(place, `it is outside ${address}, so only a full VITE_API_URL reaches it.`)
    }
    if (node.servers ?? item.node.servers) {
      source.warn(place, 'it names a server of its own, but goes to the same as all others.')
    }
    return {
      name,
      method,
      path,
      summary:
        (node.deprecated ? 'Deprecated. ' : '') + (textIn(node.summary) ?? textIn(node.description) ?? ''),
      parameters: readParameters(context, declared, path),
      body: method === 'get' ? undefined : body,
      answer: readAnswer(context, found),
    }
  })

  const models = schemas.models()
  for (const name of breakLoops(models)) {
    source.warn(`The model ${name}`, 'it only leads back to itself, so it is unknown.')
  }
  markAssignedIds(models, operations)
  return { origin, address, models, operations, warnings: [...source.warnings] }
}

function listOperations(source: Source): Listed[] {
  return Object.entries(nodeIn(source.root.paths)).flatMap(([given, value]) => {
    const item = given.startsWith('x-') ? undefined : source.follow(value, pointer('#/paths', given))
    if (!item) return []
    // Some documents tell two operations on one path apart by a fragment.
    const path = given.replace(/#.*/s, '')
    if (/[\\\p{Cc}]|(^|\/)(\.|%2e){1,2}(\/|$)|\{__proto__\}/iu.test(path)) {
      return (source.warn(item.place, 'a URL would not keep this path as it is, so it is left out.'), [])
    }

    return Object.entries(item.node).flatMap(([key, node]) => {
      const place = pointer(item.place, key)
      const method = methods.find((each) => each === key)
      if (method && isNode(node)) return [{ node, place, method, path, item }]
      if (method) source.warn(place, 'this is no operation, so it is left out.')
      if (/^(head|options|trace|query)$/.test(key)) {
        source.warn(place, 'the HTTP client has no such method, so it is left out.')
      }
      return []
    })
  })
}

/** Where two want one name, neither gets it: code that calls the one must never come to call the other. */
function namesOf(operations: readonly Listed[]): string[] {
  const byPath = ({ method, path }: Listed): string =>
    `${method} ${path.replace(/^\/api\b/, '').replaceAll('{', 'by ')}`
  const wanted = operations.map((operation) => {
    const { node, method, path } = operation
    // FastAPI adds the path and the method to a function's name, and NestJS the word Controller.
    const id = (textIn(node.operationId) ?? '')
      .replace(`${path.replaceAll(/\W/g, '_')}_${method}`, '')
      .replace('Controller_', '_')
    return camel(/[a-z]/i.test(id) ? id : byPath(operation), 'Operation').replace(
      /Schema$/,
      'SchemaOperation',
    )
  })

  const counts = new Map<string, number>()
  for (const name of wanted) counts.set(name, (counts.get(name) ?? 0) + 1)
  // The files that hold the operations use the first three, and a module with a `then` passes for a promise.
  const unique = uniqueNames(['v', 'api', 'models', 'then'])
  return operations.map((operation, at) => {
    const name = wanted[at] ?? ''
    return unique(counts.get(name) === 1 ? name : name + pascal(byPath(operation), ''))
  })
}
