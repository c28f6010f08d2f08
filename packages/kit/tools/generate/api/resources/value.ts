import type { FieldType } from '../../field-types.ts'
import { type Api, type Property, resolved, type Shape } from '../description.ts'

/** A property that a control can hold. */
export interface Value {
  readonly type: FieldType
  /** What it is in the API's model. */
  readonly held: 'string' | 'number' | 'boolean' | 'list'
  readonly shape: Shape
  readonly isRequired: boolean
}

const formats = new Map<string | undefined, FieldType>([
  ['date', 'date'],
  ['date-time', 'datetime'],
  ['decimal', 'decimal'],
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
])

/** Undefined if no control fits. */
export function valueOf(api: Api, { key, shape: given, isRequired }: Property): Value | undefined {
  const shape = flattened(api, given)
  const as = (type: FieldType, held: Value['held'] = 'string'): Value => ({ type, held, shape, isRequired })

  switch (shape.kind) {
    case 'boolean':
      return as('boolean', 'boolean')
    case 'number':
      return shape.isExact ? as('decimal') : as(shape.isWhole ? 'integer' : 'number', 'number')
    case 'list': {
      const item = resolved(api.models, shape.item)
      return item.kind === 'text' && !(item.values ?? item.format ?? item.limits?.pattern ?? item.isNullable)
        ? as('tags', 'list')
        : undefined
    }
    case 'text': {
      if (shape.format === 'byte' || shape.values?.includes('__proto__')) return undefined
      if (shape.values) return shape.values.some(Boolean) ? as('enum') : undefined
      const isProse = /(description|body|notes?|comment|content|bio|message|text)$/i.test(key)
      const { maxLength = isProse ? Infinity : 0 } = shape.limits ?? {}
      return as(formats.get(shape.format) ?? (maxLength > 500 ? 'text' : 'string'))
    }
    default:
      return undefined
  }
}

/** Django writes a choice that may be blank as a union of enums, and FastAPI a decimal as a number or text. */
function flattened(api: Api, given: Shape): Shape {
  const shape = resolved(api.models, given)
  if (shape.kind !== 'union') return shape

  const { members: _members, ...notes } = shape
  const members = shape.members.map((member) => resolved(api.models, member))
  const values = members.flatMap(
    (member): readonly (string | undefined)[] => (member.kind === 'text' && member.values) || [undefined],
  )
  if (values.every((value) => value !== undefined)) return { ...notes, kind: 'text', values }

  const number = members.find(({ kind }) => kind === 'number')
  const isDecimal =
    number?.kind === 'number' &&
    !number.isWhole &&
    members.length === 2 &&
    members.some(({ kind }) => kind === 'text')
  return isDecimal ? { ...notes, kind: 'text', format: 'decimal', limits: number.limits } : shape
}

/** Whether a field could be read as the one and written as the other. */
export function areAlike(a: Value, b: Value): boolean {
  const isNumeric = ({ type }: Value): boolean => ['integer', 'number', 'decimal'].includes(type)
  return a.held === b.held || (isNumeric(a) && isNumeric(b))
}
