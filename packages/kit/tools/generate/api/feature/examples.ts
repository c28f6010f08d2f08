import { type Api, resolved, type Shape } from '../description.ts'
import { tagOf } from '../read/unions.ts'
import { fitted } from './fitted.ts'

const byFormat = new Map<string | undefined, string>([
  ['date', '2027-01-04'],
  ['date-time', '2027-01-04T09:00:00Z'],
  ['decimal', '1'],
  ['email', 'hello@example.com'],
  ['uri', 'https://example.com'],
  ['uuid', '00000000-0000-4000-8000-000000000001'],
])

/** By its limits. A text that fits a pattern takes long to find, and the example API asks for each of its records. */
const texts = new WeakMap<object, unknown>()

function textFor(shape: Shape): unknown {
  const { limits = {} } = shape
  if (!texts.has(limits)) texts.set(limits, fitted(['Example'], shape, limits)[0])
  return texts.get(limits)
}

/** A small value that fits a shape. */
export function exampleFor(api: Api, given: Shape, depth = 0): unknown {
  const shape = resolved(api.models, given)
  const inner = (part: Shape): unknown => exampleFor(api, part, depth + 1)
  if (depth > 5) return shape.kind === 'list' ? [] : null

  switch (shape.kind) {
    case 'text':
      return shape.values?.[0] ?? byFormat.get(shape.format) ?? textFor(shape)
    case 'number':
      return fitted([1], shape, shape.limits ?? {})[0]
    case 'constant':
      return shape.value
    case 'boolean':
      return false
    case 'file':
      return 'data:,Example'
    case 'list':
      return Array.from({ length: Math.min(shape.limits?.minItems ?? Number(depth === 0), 10) }, () =>
        inner(shape.item),
      )
    case 'map':
      return {}
    case 'object':
      return Object.fromEntries(
        shape.properties
          .filter(({ key, isRequired }) => isRequired || key === 'id')
          .map(({ key, shape: part }) => [key, inner(part)]),
      )
    case 'union': {
      const [tag, [first = given]] = [tagOf(api.models, shape), shape.members]
      return tag ? Object.assign({}, inner(first), { [tag.key]: tag.values[0]?.[0] }) : inner(first)
    }
    default:
      return null
  }
}
