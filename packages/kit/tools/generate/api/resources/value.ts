import type { FieldType } from '../../field-types.ts'
import { type Api, type Property, resolved, type Shape } from '../description.ts'
import { partsIn } from './parts.ts'

/** What a property holds, to a person. A `map` has a text or a number under any keys, and `json` no fixed shape. */
export interface Value {
  readonly type: Exclude<FieldType, 'ref' | 'tags'> | 'object' | 'map' | 'json'
  /** What it is in the API's model. A `mixed` one may come as a text, a number or a record with an id. */
  readonly held: 'string' | 'number' | 'boolean' | 'mixed' | 'other'
  /** In a list, all the above is about each item, and so is `shape`. */
  readonly isMany: boolean
  readonly shape: Shape
  /** The shape before its `ref` was followed. */
  readonly given: Shape
  /** The property's own shape, which may be nullable, or have a default. */
  readonly whole: Shape
  readonly isRequired: boolean
}

const formats = new Map<string | undefined, Value['type']>([
  ['byte', 'text'],
  ['date', 'date'],
  ['date-time', 'datetime'],
  ['decimal', 'decimal'],
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
])

/** An answer may hold any member of a union. For a request, the plainest will do. */
export function valueOf(
  api: Api,
  { key, shape: given, isRequired }: Property,
  side: 'answer' | 'request',
): Value {
  const whole = resolved(api.models, given)
  if (whole.kind !== 'list') {
    return { ...single(api, key, given, side), isMany: false, given, whole, isRequired }
  }

  const item = single(api, key, whole.item, side)
  const fits = !['boolean', 'map', 'json'].includes(item.type)
  const many = { isMany: fits, given: whole.item, whole, isRequired }
  return fits ? { ...item, ...many } : { type: 'json', held: 'other', shape: whole, ...many }
}

type Single = Pick<Value, 'type' | 'held' | 'shape'>

function single(api: Api, key: string, given: Shape, side: 'answer' | 'request'): Single {
  const shape = resolved(api.models, given)
  const as = (type: Value['type'], held: Value['held'] = 'string'): Single => ({ type, held, shape })

  switch (shape.kind) {
    case 'boolean':
      return as('boolean', 'boolean')
    case 'number':
      return shape.isExact ? as('decimal') : as(shape.isWhole ? 'integer' : 'number', 'number')
    case 'text': {
      if (shape.values?.some(Boolean) && !shape.values.includes('__proto__')) return as('enum')
      const isProse = /(description|body|notes?|comment|content|bio|message|text)$/i.test(key)
      const { maxLength = isProse ? Infinity : 0 } = shape.limits ?? {}
      return as(formats.get(shape.format) ?? (maxLength > 500 ? 'text' : 'string'))
    }
    case 'file':
      return side === 'request' ? as('file', 'other') : as('string')
    case 'constant':
      return side === 'request' ? as('json', 'other') : as('string', 'mixed')
    case 'object':
      return as('object', 'other')
    case 'map': {
      const item = resolved(api.models, shape.item)
      return as(['text', 'number'].includes(item.kind) && !item.isNullable ? 'map' : 'json', 'other')
    }
    case 'union':
      return ofUnion(api, key, shape, side)
    default:
      return as('json', 'other')
  }
}

/** Django writes a choice that may be blank as a union of enums, and FastAPI a decimal as a number or text. */
function ofUnion(
  api: Api,
  key: string,
  union: Shape & { kind: 'union' },
  side: 'answer' | 'request',
): Single {
  const { members: given, ...notes } = union
  const members = given.map((member) => resolved(api.models, member))
  const as = (shape: Shape): Single => single(api, key, { ...shape, isNullable: notes.isNullable }, side)
  const of = (...kinds: string[]): Shape[] => members.filter(({ kind }) => kinds.includes(kind))

  const values = members.flatMap(
    (member): readonly (string | undefined)[] => (member.kind === 'text' && member.values) || [undefined],
  )
  if (of('text').length === members.length && !members.some(({ isNullable }) => isNullable)) {
    return as({
      ...notes,
      kind: 'text',
      values: values.every((value) => value !== undefined) ? values : undefined,
    })
  }

  const [[number], [text], [plain]] = [of('number'), of('text'), of('text', 'number', 'boolean')]
  const isDecimal = number?.kind === 'number' && !number.isWhole && !!text && members.length === 2
  const chosen: Shape | undefined = isDecimal
    ? { ...notes, kind: 'text', format: 'decimal', limits: number.limits }
    : plain
  if (chosen && side === 'request') return as(chosen)

  const hasId = (member: Shape): boolean => partsIn(api, member).some((part) => part.key === 'id')
  if (
    chosen &&
    members.every((member) => of('text', 'number', 'boolean').includes(member) || hasId(member))
  ) {
    return { ...as(isDecimal ? chosen : { kind: 'text' }), held: 'mixed' }
  }
  return {
    type: side === 'answer' && partsIn(api, union).length > 0 ? 'object' : 'json',
    held: 'other',
    shape: union,
  }
}

export const isPlain = ({ held }: Value): boolean => held !== 'other'

/** Whether a field could be read as the one and written as the other. */
export function areAlike(a: Value, b: Value): boolean {
  if (a.isMany !== b.isMany) return false
  if (!isPlain(a) || !isPlain(b)) return a.type === b.type
  return (a.type === 'boolean') === (b.type === 'boolean')
}
