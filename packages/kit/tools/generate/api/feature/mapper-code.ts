import { keyOf, literal, member, quoted } from '../../code.ts'
import { type Api, inRequest, propertiesOf, resolved } from '../description.ts'
import { type IdPart, placeIn } from '../resources/address.ts'
import { isScalar } from '../resources/call.ts'
import type { Pairing, Read, Verb } from '../resources/pairing.ts'
import { idPartsOf } from '../resources/targets.ts'
import { type Value, valueOf } from '../resources/value.ts'
import type { ApiField } from './fields.ts'

// The lines of a gateway's two mappers: from the API's model to the entity, and back.

export interface Mapper {
  readonly api: Api
  /** The name under which the parent's id is at hand. */
  readonly owner?: string
  /** Whether an edit sends only what has changed, and whether the document is one of Django's. */
  readonly isPatch?: boolean
  readonly isDjango?: boolean
}

/** The code of something in a model. */
interface Source {
  readonly code: string
  readonly mayBeMissing: boolean
}

/** What one value of a field is in the entity. */
function heldAs({ type }: ApiField): Value['held'] {
  return type === 'integer' || type === 'number' ? 'number' : type === 'boolean' ? 'boolean' : 'string'
}

/** The function that makes the one kind of value of the other, if they differ. */
export function converter(from: Value['held'], to: Value['held']): string | undefined {
  return from === to ? undefined : to === 'number' ? 'Number' : 'String'
}

const pathTo = ({ code, mayBeMissing }: Source, keys: readonly string[]): string =>
  keys.reduce((outer, key, at) => member(outer, key, at > 0 || mayBeMissing), code)

/** A record's id, or undefined, from its parts. A nested record's starts with its parent's. */
export function idCode(
  record: Source,
  parts: readonly Pick<IdPart, 'keys' | 'held' | 'isLink'>[],
  owner?: string,
): string {
  const codes = parts.map(({ keys, held, isLink }) =>
    isLink
      ? `idInLink(${pathTo(record, keys)})`
      : held === 'mixed'
        ? `textOf(${pathTo(record, keys)})`
        : pathTo(record, keys),
  )
  return owner || codes.length > 1
    ? `joinId(${[...(owner ? [owner] : []), ...codes].join(', ')})`
    : codes.join()
}

export function readLine(
  field: ApiField,
  mapper: Mapper,
  holder: Source = { code: 'model', mayBeMissing: false },
): string {
  return `${field.name}: ${readCode(field, mapper, holder)}`
}

function readCode(field: ApiField, mapper: Mapper, holder: Source): string {
  const { type, read, inner, isMany } = field
  if (!read || type === 'file') return blankOf(field)

  const own = pathTo(holder, read.keys)
  const code = read.isListed ? own : `(${quoted(read.keys[0] ?? '')} in model ? ${own} : undefined)`
  const source = { code, mayBeMissing: holder.mayBeMissing || !read.isRequired }
  const object = (of: Source): string => `{ ${inner.map((part) => readLine(part, mapper, of)).join(', ')} }`
  if (type === 'map') {
    return `Object.entries(${code}${source.mayBeMissing ? ' ?? {}' : ''}).map(([key, value]) => ({ key, value }))`
  }
  if (!isMany) {
    return type === 'object' ? object(source) : orBlank(field, valueIn(field, read, mapper, source))
  }

  const list = source.mayBeMissing ? `(${code} ?? [])` : code
  const item = {
    code: 'item',
    mayBeMissing: [read.shape, ...(read.embedded?.shapes ?? [])].some(
      (shape) => resolved(mapper.api.models, shape).isNullable,
    ),
  }
  if (type === 'object') return `${list}.map((item) => (${object(item)}))`
  const value = valueIn(field, read, mapper, item)
  if (value.mayBeMissing) return `${list}.flatMap((item) => ${value.code} ?? [])`
  return value.code === 'item' ? `[...${list}]` : `${list}.map((item) => ${value.code})`
}

function blankOf(field: ApiField): string {
  const { type, isOptional, isMany, inner, create, update, read } = field
  if (isMany) return '[]'
  if (type === 'object') return `{ ${inner.map((part) => `${part.name}: ${blankOf(part)}`).join(', ')} }`
  if (isOptional) return 'null'
  const usual = (create ?? update ?? read)?.whole.default
  if (type === 'boolean') return String(String(usual) === 'true')
  if (heldAs(field) === 'number') return literal(Number(usual) || 0)
  return quoted(isScalar(usual) ? String(usual) : '')
}

function orBlank(field: ApiField, { code, mayBeMissing }: Source): string {
  // The app has one way to say that a text is blank.
  if (field.isOptional && heldAs(field) === 'string' && !code.endsWith(')')) return `${code} || null`
  if (!mayBeMissing) return code
  return field.type === 'named' && !field.isOptional ? `demanded(${code})` : `${code} ?? ${blankOf(field)}`
}

/** One value of a field, as the entity holds it. */
function valueIn(field: ApiField, read: Read, { api, owner }: Mapper, source: Source): Source {
  const { type, target } = field
  const { embedded } = read
  const textOf = (key: string | undefined, held: Value['held'] | undefined): string => {
    const code = key === undefined ? source.code : pathTo(source, [key])
    return held === 'mixed' ? `textOf(${code})` : code
  }
  if (type === 'named') {
    return {
      code: `namedOf(${textOf(embedded?.id?.key, embedded?.id?.held)}, ${textOf(embedded?.name?.key, embedded?.name?.held)})`,
      mayBeMissing: true,
    }
  }

  const [shape] = embedded?.shapes ?? []
  const parts =
    target && shape ? idPartsOf(target).flatMap(({ keys }) => placeIn(api, shape, keys) ?? []) : undefined
  const id = parts && idCode(source, parts, target?.isNested ? owner : undefined)
  const [part] = parts ?? []
  const isThere =
    !source.mayBeMissing &&
    parts?.length === 1 &&
    part?.keys.join() === embedded?.id?.key &&
    embedded?.id?.isRequired
  if (id && isThere && !id.endsWith(')')) {
    return { code: part?.held === 'string' ? id : `String(${id})`, mayBeMissing: false }
  }
  if (id) {
    return {
      code: id.endsWith(')') || part?.held === 'string' ? id : `maybe(${id}, String)`,
      mayBeMissing: true,
    }
  }

  const code = textOf(embedded?.taken.key, read.held)
  if (target?.isNested) return { code: `joinId(${owner}, ${code})`, mayBeMissing: true }
  const mayBeMissing =
    source.mayBeMissing || read.held === 'mixed' || (!!embedded && !embedded.taken.isRequired)
  const special: Partial<Record<string, string>> = {
    date: 'dayOf',
    datetime: 'instantOf',
    json: 'toJsonText',
  }
  const convert =
    (read.held === 'string' || type === 'json' ? special[type] : undefined) ??
    converter(read.held === 'mixed' ? 'string' : read.held, heldAs(field))
  return {
    code: !convert ? code : mayBeMissing ? `maybe(${code}, ${convert})` : `${convert}(${code})`,
    mayBeMissing,
  }
}

/** The members of a request's object. `holder` is the code of the entity's. */
export function writeLines(
  fields: readonly ApiField[],
  { fillers }: Pairing,
  verb: Verb,
  mapper: Mapper,
  holder = 'fields',
): string[] {
  return [
    ...fields.flatMap((field) =>
      field[verb]
        ? `${keyOf(field.key)}: ${writeCode(field, field[verb], verb, mapper, `${holder}.${field.name}`)}`
        : [],
    ),
    ...fillers[verb].map(({ key, code }) => `${keyOf(key)}: ${code}`),
  ]
}

function writeCode(field: ApiField, written: Value, verb: Verb, mapper: Mapper, own: string): string {
  const { type, parts, inner, isOptional, isMany } = field
  const { isNullable } = written.whole
  const object = (holder: string): string =>
    `{ ${(parts ? writeLines(inner, parts, verb, mapper, holder) : []).join(', ')} }`

  if (type === 'map') return `Object.fromEntries(${own}.map(({ key, value }) => [key, value]))`
  if (type === 'json') {
    return `fromJsonText(${own}${isOptional && isNullable && written.isRequired ? " ?? 'null'" : ''})`
  }
  if (type === 'file') return written.isRequired ? `demanded(newFile(${own}))` : `newFile(${own})`
  if (type === 'object') {
    if (isMany) return `${own}.map((row) => (${object('row')}))`
    const isAlwaysSent = written.isRequired
      ? !isNullable
      : verb === 'update' && !inner.some((part) => part.update?.isRequired)
    return isAlwaysSent
      ? object(own)
      : `unlessBlank(${own}, (part) => (${object('part')}))${written.isRequired ? ' ?? null' : ''}`
  }

  const convert = converterFor(field, written, mapper)
  if (isMany) return convert ? `${own}.map(${convert})` : own
  if (!isOptional) {
    return !convert
      ? own
      : /^\w+$/.test(convert)
        ? `${convert}(${own})`
        : `demanded(maybe(${own}, ${convert}))`
  }

  const value = convert ? `maybe(${own}, ${convert})` : own
  if (isNullable && !field.isHidden) return convert ? `${value} ?? null` : own
  if (written.isRequired) return `demanded(${value})`
  // A PATCH that left it out would not clear it.
  if (field.update && mapper.isPatch && !convert && !field.isHidden && mayBeEmpty(field, written, mapper)) {
    return `${own} ?? ''`
  }
  return convert ? value : `${own} ?? undefined`
}

/** The code of a function from one value of the entity's to the request's, if they differ. */
function converterFor(field: ApiField, written: Value, { api }: Mapper): string | undefined {
  const as = (to: Value['held'], code: string): string => (to === 'number' ? `Number(${code})` : code)
  if (field.type === 'ref' && field.target?.isNested) {
    return written.held === 'number' ? '(id) => Number(ownId(id))' : 'ownId'
  }
  if (field.type !== 'named') return converter(heldAs(field), written.held)
  if (written.type !== 'object') return `({ id }) => ${as(written.held, 'id')}`

  const { id, name } = field.read?.embedded ?? {}
  const properties = propertiesOf(api.models, written.given)
  const heldAt = (inner: typeof id): Value['held'] | undefined => {
    const property = properties.find(({ key }) => key === inner?.key)
    return property && valueOf(api, property, 'request').held
  }
  // A request's own schema leaves a read-only id as it is given, so digits must be made a number here.
  const isUnchecked = id?.shape.kind === 'number' && !inRequest(properties).some(({ key }) => key === id.key)
  const idLine = `${keyOf(id?.key ?? 'id')}: ${isUnchecked ? 'fromJsonText<number>(named.id)' : as(heldAt(id) ?? 'string', 'named.id')}`
  return `(named) => ({ ${idLine}${name && heldAt(name) ? `, ${keyOf(name.key)}: ${as(heldAt(name) ?? 'string', 'named.name')}` : ''} })`
}

function mayBeEmpty(field: ApiField, { type, shape }: Value, { isDjango }: Mapper): boolean {
  if (shape.kind !== 'text' || shape.limits?.minLength || field.type === 'ref') return false
  if (shape.values) return shape.values.includes('')
  // Django's documents keep a format even where the text may be blank.
  return isDjango
    ? ['string', 'text', 'email', 'url'].includes(type) && shape.format !== 'uuid' && !shape.limits?.pattern
    : !shape.format && !shape.limits?.pattern
}
