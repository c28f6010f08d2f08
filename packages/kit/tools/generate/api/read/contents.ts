import { type Answer, type Body, type Shape, unknownShape } from '../description.ts'
import { type Found, listIn, nodeIn, pointer, textIn } from '../document/node.ts'
import type { Context } from './parameters.ts'
import { isBinary } from './scalars.ts'

/** One of the forms that a body or an answer can have. */
interface Content {
  readonly type: string
  readonly schema: unknown
  readonly place: string
}

const isJson = ({ type }: Content): boolean => /^[^;]*[/+]json\b/.test(type)
const isAnyType = ({ type }: Content): boolean => type.includes('*')
const isMultipart = ({ type }: Content): boolean => type.startsWith('multipart/form-data')
const isForm = ({ type }: Content): boolean => type.startsWith('application/x-www-form-urlencoded')

function jsonAmong(contents: readonly Content[]): Content | undefined {
  // Spring says */* wherever it has not been told.
  return (
    contents.find(({ type }) => type === 'application/json') ??
    contents.find(isJson) ??
    contents.find(isAnyType)
  )
}

/** A media type that has to be said, and is fit for a header. */
function toBeSaid({ type }: Content): string | undefined {
  return type !== 'application/json' && /^[\w.+-]+\/[\w.+-]+(;[ \w=.-]+)*$/.test(type) ? type : undefined
}

function contentsOf({ node, place }: Found): Content[] {
  return Object.entries(nodeIn(node.content)).map(([type, content]) => ({
    type: type.toLowerCase(),
    schema: nodeIn(content).schema,
    place: pointer(place, 'content', type, 'schema'),
  }))
}

/** Swagger 2.0 has one schema, and a list of types beside it. */
function inEachType(types: unknown, schema: unknown, place: string): Content[] {
  const named = listIn(types).flatMap((type) => textIn(type)?.toLowerCase() ?? [])
  return (named.length > 0 ? named : ['application/json']).map((type) => ({ type, schema, place }))
}

function isFile({ source }: Context, schema: unknown, place: string): boolean {
  const node = source.follow(schema, place)?.node ?? {}
  return node.type === 'file' || [node, node.items, ...listIn(node.anyOf)].map(nodeIn).some(isBinary)
}

export function readBody(context: Context, operation: Found, declared: readonly Found[]): Body | undefined {
  const { source, schemas, hint } = context
  const { contents, isRequired } = bodyContents(context, operation, declared)
  const shapeOf = ({ schema, place }: Content): Shape => schemas.shapeOf(schema, place, `${hint}Body`)
  const [json, multipart, form] = [jsonAmong(contents), contents.find(isMultipart), contents.find(isForm)]

  const parts = nodeIn(multipart && source.follow(multipart.schema, multipart.place)?.node.properties)
  if (
    multipart &&
    (!(json ?? form) || Object.values(parts).some((part) => isFile(context, part, multipart.place)))
  ) {
    return { shape: shapeOf(multipart), isRequired, format: json ? 'json-or-multipart' : 'multipart' }
  }
  if (json && !isFile(context, json.schema, json.place)) {
    return { shape: shapeOf(json), isRequired, contentType: toBeSaid(json) }
  }
  if (form) return { shape: shapeOf(form), isRequired, format: 'form' }

  const [other] = contents
  if (!other) return undefined
  const isText = /^text\/|xml/.test(other.type) && !isFile(context, other.schema, other.place)
  // Of several kinds of file, the file's own type says which this is.
  const contentType = isText || contents.length === 1 ? toBeSaid(other) : undefined
  return { shape: { kind: isText ? 'text' : 'file' }, isRequired, format: 'raw', contentType }
}

function bodyContents(
  { source }: Context,
  { node, place }: Found,
  declared: readonly Found[],
): { contents: Content[]; isRequired: boolean } {
  const types = node.consumes ?? source.root.consumes
  const whole = declared.find((each) => each.node.in === 'body')
  if (whole) {
    return {
      contents: inEachType(types, whole.node.schema, pointer(whole.place, 'schema')),
      isRequired: whole.node.required === true,
    }
  }

  const fields = declared.map((each) => each.node).filter((field) => field.in === 'formData')
  if (fields.length > 0) {
    const required = fields.filter((field) => field.required === true).map(({ name }) => name)
    const schema = { properties: Object.fromEntries(fields.map((field) => [field.name, field])), required }
    const needsParts =
      fields.some(({ type }) => type === 'file') || listIn(types).join() === 'multipart/form-data'
    const type = needsParts ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
    return { contents: [{ type, schema, place }], isRequired: required.length > 0 }
  }

  if (!node.requestBody) return { contents: [], isRequired: false }
  const body = source.follow(node.requestBody, pointer(place, 'requestBody'))
  const contents = body ? contentsOf(body) : inEachType([], undefined, place)
  return { contents, isRequired: body?.node.required === true }
}

/** What a success holds. Failures need no schema: the HTTP client reads them all. */
export function readAnswer(context: Context, { node, place }: Found): Answer {
  const { source, schemas, hint } = context
  const listed = Object.entries(nodeIn(node.responses))
  const successes = listed.filter(([status]) => status.startsWith('2'))
  const answers = (successes.length > 0 ? successes : listed.filter(([status]) => status === 'default')).map(
    ([status, response]) => {
      const found = source.follow(response, pointer(place, 'responses', status))
      if (!found) return inEachType([], undefined, place)
      if (status === '204') return []
      return found.node.schema
        ? inEachType(node.produces ?? source.root.produces, found.node.schema, pointer(found.place, 'schema'))
        : contentsOf(found)
    },
  )

  const mayBeEmpty = answers.some(({ length }) => length === 0)
  const none = { status: Number(successes[0]?.[0]) || 200, shape: unknownShape, mayBeEmpty }
  const [first] = answers.flat()
  if (!first) return { ...none, kind: 'none' }

  const jsons = answers
    .flatMap((contents) => jsonAmong(contents) ?? [])
    .filter((json) => !isFile(context, json.schema, json.place))
  const isText = (content: Content): boolean => {
    const { type, format } = source.follow(content.schema, content.place)?.node ?? {}
    return !format && (isAnyType(content) ? type === 'string' : /^text\/(plain|html)/.test(content.type))
  }
  if (!jsons[0] || isText(jsons[0])) {
    const kind = isText(first) ? 'text' : 'file'
    return { ...none, kind, shape: { kind }, accept: '*/*' }
  }

  const distinct = new Map(jsons.map((json) => [JSON.stringify(json.schema), json]))
  const members = [...distinct.values()].map((json) =>
    schemas.shapeOf(json.schema, json.place, `${hint}Answer`),
  )
  const shape: Shape = members.length > 1 ? { kind: 'union', members } : (members[0] ?? unknownShape)
  return { ...none, kind: 'json', shape, accept: toBeSaid(jsons[0]) }
}
