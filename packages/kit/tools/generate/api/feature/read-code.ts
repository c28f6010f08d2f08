import { literal, member, quoted } from '../../code.ts'
import { resolved } from '../description.ts'
import { type IdPart, placeIn } from '../resources/address.ts'
import { isScalar } from '../resources/call.ts'
import type { Read } from '../resources/pairing.ts'
import { idPartsOf } from '../resources/targets.ts'
import type { Value } from '../resources/value.ts'
import type { ApiField } from './fields.ts'
import { converter, heldAs, type Mapper } from './mapper.ts'

// The lines of the mapper from the API's model to the entity.

/** The code of something in a model. */
interface Source {
  readonly code: string
  readonly mayBeMissing: boolean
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
