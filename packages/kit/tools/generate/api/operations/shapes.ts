import { keyOf, withLimits } from '../../code.ts'
import { type Api, type Property, resolved, type Shape } from '../description.ts'
import { exampleFor } from '../feature/examples.ts'

// The code that a feature needs for a document's shapes, in the app's own terms.

/** Objects deeper than this, which include those that hold themselves, are left to the gateway's check. */
const deepest = 3

/** The schema of an object with these properties. `typeOf` is asked for the type of what has no plain schema. */
export function objectSchema(
  api: Api,
  properties: readonly Property[],
  typeOf: (shape: Shape) => string,
  depth = 0,
): string {
  function bare(given: Shape): string {
    const shape = resolved(api.models, given)
    if (shape.kind === 'object' && !shape.isOpen && depth < deepest) {
      return objectSchema(api, shape.properties, typeOf, depth + 1)
    }
    if (shape.kind === 'list' && shape.item.kind !== 'ref') {
      return withLimits(`v.array(${schemaOf(shape.item)})`, shape.limits)
    }
    if (shape.kind === 'boolean') return 'v.boolean()'
    if (shape.kind === 'text') return withLimits('v.string()', shape.limits)
    if (shape.kind === 'number') return shape.isExact ? 'v.string()' : withLimits('v.number()', shape.limits)
    return `v.custom<${typeOf(given)}>((value) => value !== undefined)`
  }
  const schemaOf = (shape: Shape): string =>
    resolved(api.models, shape).isNullable ? `v.nullable(${bare(shape)})` : bare(shape)

  const entries = properties
    .filter(({ isReadOnly }) => !isReadOnly)
    .map(
      ({ key, shape, isRequired }) =>
        `${keyOf(key)}: ${isRequired ? schemaOf(shape) : `v.optional(${schemaOf(shape)})`}`,
    )
  return `v.object({ ${entries.join(', ')} })`
}

/** A value of a shape, as code. A request holds only what it must, and an answer enough to draw a page. */
export function sampleCode(api: Api, given: Shape, isRequest: boolean, depth = 0): string {
  const shape = resolved(api.models, given)
  const inner = (part: Shape): string => sampleCode(api, part, isRequest, depth + 1)
  const isFull = !isRequest && depth < deepest

  if (shape.isNullable && depth > deepest * 2) return 'null'
  if (shape.kind === 'file' && isRequest) return "new Blob(['Example'])"
  if (shape.kind === 'list') {
    return `[${Array.from({ length: shape.limits?.minItems ?? Number(isFull) }, () => inner(shape.item)).join(', ')}]`
  }
  if (shape.kind === 'object' && depth <= deepest * 3) {
    const isScalar = ({ shape: part }: Property): boolean => resolved(api.models, part).kind !== 'object'
    const own = shape.properties
      .filter(({ isReadOnly, isWriteOnly }) => !(isRequest ? isReadOnly : isWriteOnly))
      .filter((property) => property.isRequired || (isFull && (depth < 2 || isScalar(property))))
    return `{ ${own.map(({ key, shape: part }) => `${keyOf(key)}: ${inner(part)}`).join(', ')} }`
  }
  const value = exampleFor(api, shape)
  return JSON.stringify(shape.kind === 'number' && shape.isExact ? String(value) : value)
}
