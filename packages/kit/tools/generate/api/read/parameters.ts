import type { Parameter } from '../description.ts'
import { type Found, listIn, nodeIn, pointer, type Source, textIn } from '../document/node.ts'
import { pascal } from './identifiers.ts'
import type { Schemas } from './schemas.ts'

export interface Context {
  readonly source: Source
  readonly schemas: Schemas
  /** The operation's name, for the models that have none. */
  readonly hint: string
}

const separators = new Map(
  Object.entries({
    csv: ',',
    form: ',',
    ssv: ' ',
    spaceDelimited: ' ',
    tsv: '\t',
    pipes: '|',
    pipeDelimited: '|',
  }),
)

/** An operation's parameters, which replace those of the same name that its path has. */
export function declaredIn(source: Source, ...owners: readonly Found[]): Found[] {
  const all = owners.flatMap(({ node, place }) =>
    listIn(node.parameters).flatMap(
      (each, at) => source.follow(each, pointer(place, 'parameters', at)) ?? [],
    ),
  )
  return [
    ...new Map(all.map((found) => [`${textIn(found.node.in)} ${textIn(found.node.name)}`, found])).values(),
  ]
}

/** Those that the caller gives. The browser sends cookies, and the client the usual headers. */
export function readParameters(context: Context, declared: readonly Found[], path: string): Parameter[] {
  const isNumber = (key: string): boolean =>
    declared.some(
      ({ node }) =>
        node.in === 'path' && node.name === key && (nodeIn(node.schema).type ?? node.type) === 'integer',
    )
  const inPath = [...new Set(path.match(/(?<=\{)[^}]*(?=\})/g))].map((key): Parameter => ({
    key,
    place: 'path',
    isRequired: true,
    shape: isNumber(key) ? { kind: 'number', isWhole: true, isExact: true } : { kind: 'text' },
  }))
  const others = declared.flatMap((found) => readParameter(context, found))
  return [...inPath, ...new Map(others.map((each) => [`${each.place} ${each.key}`, each])).values()]
}

function readParameter({ source, schemas, hint }: Context, { node, place }: Found): Parameter[] {
  const key = textIn(node.name) ?? ''
  const { in: where } = node
  if (where !== 'query' && where !== 'header') return []
  if (where === 'header' && /^(accept|content-type|authorization)$/i.test(key)) return []

  // In Swagger 2.0 a parameter is its own schema.
  const isSwagger = 'type' in node
  if (!isSwagger && !node.schema) source.warn(place, 'it has no schema, so give it as text.')
  const schema = isSwagger ? node : (node.schema ?? { type: 'string' })
  const style = textIn(node.style) ?? 'form'
  const isRepeated = isSwagger ? node.collectionFormat === 'multi' : (node.explode ?? style === 'form')
  const separator =
    where === 'query' && !isRepeated
      ? separators.get(isSwagger ? (textIn(node.collectionFormat) ?? 'csv') : style)
      : undefined
  const read = (name: string, value: unknown, isRequired: boolean): Parameter => ({
    key: name,
    place: where,
    isRequired,
    separator,
    shape: {
      description: textIn(node.description),
      example: node.example,
      ...schemas.shapeOf(value, pointer(place, 'schema'), hint + pascal(name, 'Part')),
    },
  })

  // An object in this style goes as one parameter for each property, as Spring's `pageable` does.
  const { type, properties, required } = source.follow(schema, place)?.node ?? {}
  const isSpread = where === 'query' && isRepeated && style === 'form'
  if (!isSpread || !properties) {
    const whole = read(key, schema, node.required === true)
    return [isSpread && type === 'object' ? { ...whole, separator: '&' } : whole]
  }
  return Object.entries(nodeIn(properties)).map(([name, value]) =>
    read(name, value, listIn(required).includes(name)),
  )
}
