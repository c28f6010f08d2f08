import { literal, quoted, keyOf, comment, withLimits } from '../../code.ts'
import { type Api, inRequest, type Property, propertiesOf, resolved, type Shape } from '../description.ts'
import { camel, uniqueNames } from '../read/identifiers.ts'
import { reachedFrom, tagOf } from '../read/unions.ts'

/** A model has no `writeOnly` property in an answer, and no `readOnly` one in a request. */
export type Direction = 'answer' | 'request'

/** What each model is called in src/api, in each direction that it travels. */
export type ModelNames = Readonly<Record<Direction, ReadonlyMap<string, string>>>

export function modelNamesOf({ models, operations }: Api): ModelNames {
  const requested = reachedFrom(
    models,
    operations.flatMap(({ parameters, body }) =>
      [...parameters, ...(body ? [body] : [])].map(({ shape }) => shape),
    ),
  )
  const unused = [...models.keys()]
    .filter((name) => !requested.has(name))
    .map((name): Shape => ({ kind: 'ref', name }))
  const answered = reachedFrom(models, [...operations.map(({ answer }) => answer.shape), ...unused])
  const unique = uniqueNames([...models.keys()])

  return {
    answer: new Map([...answered].map((name) => [name, name])),
    request: new Map(
      [...requested].map((name) => [name, answered.has(name) ? unique(`${name}Input`) : name]),
    ),
  }
}

export const schemaNameOf = (typeName: string): string => camel(`${typeName}Schema`, '')

/** The order in which a union tries its members. A number or a boolean is also read from text. */
const order = [
  'constant',
  'text',
  'number',
  'boolean',
  'file',
  'list',
  'object',
  'map',
  'union',
  'null',
  'unknown',
]

/** Writes a shape as a type and as a schema. A request is held to the document's limits, and an answer is not. */
export class Writer {
  readonly #models: Api['models']
  readonly #names: ReadonlyMap<string, string>
  readonly #isRequest: boolean
  readonly #prefix: string

  constructor(api: Api, names: ModelNames, direction: Direction, prefix = '') {
    this.#models = api.models
    this.#names = names[direction]
    this.#isRequest = direction === 'request'
    this.#prefix = prefix
  }

  type(shape: Shape): string {
    const type = this.#bareType(shape)
    return shape.isNullable && !['null', 'unknown'].includes(type) ? `${type} | null` : type
  }

  schema(shape: Shape): string {
    const schema = this.#bareSchema(shape)
    return shape.isNullable ? `v.nullable(${schema})` : schema
  }

  /** The lines of an object type. */
  members(
    properties: readonly Property[],
    indent: string,
    type = (shape: Shape): string => this.type(shape),
  ): string {
    return properties
      .map(
        ({ key, shape, isRequired }) =>
          `${comment(shape.description, indent)}${indent}readonly ${keyOf(key)}${isRequired ? '' : '?'}: ${type(shape)}\n`,
      )
      .join('')
  }

  #own(properties: readonly Property[]): Property[] {
    return this.#isRequest ? inRequest(properties) : properties.filter(({ isWriteOnly }) => !isWriteOnly)
  }

  #bareType(shape: Shape): string {
    switch (shape.kind) {
      case 'text':
        // A server's list may gain a value before the app knows of it.
        return shape.values ? `${shape.values.map(quoted).join(' | ')} | (string & {})` : 'string'
      case 'constant':
        return literal(shape.value)
      case 'number':
        return shape.isExact ? 'string' : 'number'
      case 'file':
        return this.#isRequest ? 'globalThis.Blob' : 'string'
      case 'list':
        return `readonly ${this.type(shape.item).replace(/^.*\s.*$/s, '($&)')}[]`
      case 'map':
        return `{ readonly [key: string]: ${this.type(shape.item)} }`
      case 'object':
        return `{\n${this.members(this.#own(shape.properties), '  ')}${shape.isOpen ? '  readonly [key: string]: unknown\n' : ''}}`
      case 'union': {
        const tag = tagOf(this.#models, shape)
        const tagged = (at: number): string =>
          tag ? ` & { readonly ${keyOf(tag.key)}: ${tag.values[at]?.map(quoted).join(' | ')} }` : ''
        return [
          ...new Set(
            shape.members.map((each, at) => (tag ? `(${this.type(each)}${tagged(at)})` : this.type(each))),
          ),
        ].join(' | ')
      }
      case 'ref':
        return this.#prefix + this.#names.get(shape.name)
      default:
        return shape.kind
    }
  }

  #bareSchema(shape: Shape): string {
    const limited = (schema: string): string =>
      this.#isRequest ? withLimits(schema, shape.limits, 'api.limited') : schema
    switch (shape.kind) {
      case 'text':
        return shape.format === 'decimal' && !this.#isRequest ? 'api.digits' : limited('v.string()')
      case 'constant':
        return `v.literal(${literal(shape.value)})`
      case 'number':
        if (!this.#isRequest) return shape.isExact ? 'api.digits' : 'api.number'
        return shape.isExact ? `api.exact(${limited('v.string()')})` : limited('v.number()')
      case 'boolean':
        return this.#isRequest ? 'v.boolean()' : 'api.boolean'
      case 'file':
        return this.#isRequest ? 'v.blob()' : 'v.string()'
      case 'list':
        return limited(`v.array(${this.schema(shape.item)})`)
      case 'map':
        return `v.record(v.string(), ${this.schema(shape.item)})`
      case 'object':
        return this.#object(shape.properties)
      case 'union':
        return this.#union(shape)
      case 'ref':
        return this.#prefix + schemaNameOf(this.#names.get(shape.name) ?? '')
      default:
        return `v.${shape.kind}()`
    }
  }

  #object(properties: readonly Property[]): string {
    // Inside another record, an id says which one is meant. So it stays, and its digits go as a number again.
    const ownId = properties.filter(({ key, isReadOnly }) => this.#isRequest && isReadOnly && key === 'id')
    const sent = [...this.#own(properties), ...ownId.map((id) => ({ ...id, isRequired: false }))]
    const entries = sent.map(({ key, shape, isRequired }) => {
      const isNullable =
        this.#isRequest || resolved(this.#models, shape).isNullable || shape.kind === 'unknown'
      const schema = isRequired
        ? this.schema(shape)
        : `${isNullable ? 'v.nullish' : 'api.optional'}(${this.#bareSchema(shape)})`
      return `  ${keyOf(key)}: ${schema},\n`
    })
    if (!this.#isRequest) return `v.looseObject({\n${entries.join('')}})`

    const readOnly = properties
      .filter(({ key, isReadOnly }) => isReadOnly && key !== 'id')
      .map(({ key }) => quoted(key))
    return `api.input({\n${entries.join('')}}${readOnly.length > 0 ? `, [${readOnly.join(', ')}]` : ''})`
  }

  #union(shape: Shape & { readonly kind: 'union' }): string {
    const tag = tagOf(this.#models, shape)
    if (tag) {
      const pairs = shape.members.flatMap((each, at) =>
        tag.values[at]?.map((value) => `[${quoted(value)}, ${this.schema(each)}]`),
      )
      return `api.variant<${this.#isRequest ? 'unknown' : this.#bareType(shape)}>(${quoted(tag.key)}, [${pairs.join(', ')}])`
    }
    // Of two objects, the one that demands more comes first.
    const rank = (each: Shape): number =>
      order.indexOf(resolved(this.#models, each).kind) * 1000 -
      propertiesOf(this.#models, each).filter(({ isRequired }) => isRequired).length
    return `v.union([${[...new Set(shape.members.toSorted((a, b) => rank(a) - rank(b)).map((each) => this.schema(each)))].join(', ')}])`
  }
}
