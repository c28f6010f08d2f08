import { type Api, propertiesOf, resolved, type Shape } from '../../tools/generate/api/description.ts'
import { isNode, type Node, nodeIn } from '../../tools/generate/api/document/node.ts'
import { exampleFor } from '../../tools/generate/api/feature/examples.ts'
import { tagOf } from '../../tools/generate/api/read/unions.ts'
import type { IdPart } from '../../tools/generate/api/resources/address.ts'
import { isScalar } from '../../tools/generate/api/resources/call.ts'
import type { Mapped, Read, Verb } from '../../tools/generate/api/resources/pairing.ts'

// A record is stored as an answer has it.

export function valueAt(record: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (outer, key) => (isNode(outer) && Object.hasOwn(outer, key) ? outer[key] : undefined),
    record,
  )
}

export function withValue(record: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  return key === undefined
    ? value
    : { ...nodeIn(record), [key]: withValue(valueAt(record, [key]), rest, value) }
}

/** What a path has for one part of a record's id. */
export function partOf(record: Node, { keys, isLink }: IdPart): string | undefined {
  const value = valueAt(record, keys)
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  return (isLink ? text?.split('/').at(-1) : text) || undefined
}

/** The same record, with this number in each part of its id that it lacks. */
export function withId(api: Api, record: Node, parts: readonly IdPart[], number: number): Node {
  return parts.reduce((whole, part) => {
    const value = part.isLink
      ? `/records/${number}`
      : resolved(api.models, part.shape).kind === 'number'
        ? number
        : String(number)
    return partOf(whole, part) === undefined ? nodeIn(withValue(whole, part.keys, value)) : whole
  }, record)
}

/** A plain value as an answer has it. An embedded record is one of those `known`, or else has only that value. */
export function asRead(
  { embedded, shape, held }: Read,
  value: unknown,
  known: readonly unknown[] = [],
): unknown {
  if (value === null || value === undefined) return value
  const own = embedded && isNode(value) ? value[embedded.taken.key] : value
  const plain =
    held === 'mixed' || (typeof own !== 'string' && typeof own !== 'number')
      ? own
      : shape.kind === 'number'
        ? Number(own)
        : shape.kind === 'text'
          ? String(own)
          : own
  if (!embedded) return plain
  return (
    known.find((record) => valueAt(record, [embedded.taken.key]) === plain) ?? {
      ...nodeIn(value),
      [embedded.taken.key]: plain,
    }
  )
}

/** A record with a request's body written over it. A key that the body has as undefined is cleared. */
export function written(
  mapped: readonly Mapped[],
  verb: Verb,
  before: Node,
  body: Node,
  sample: readonly Node[],
): Node {
  return Object.entries(body).reduce((record, [key, value]) => {
    const field = mapped.find((each) => each.key === key && each[verb])
    const { read, parts } = field ?? {}
    // What no control fits goes back as it came. What no answer has is not kept.
    if (!read) return field ? record : { ...record, [key]: value }

    const known = sample.flatMap((each) => [valueAt(each, read.keys)].flat())
    const one = (item: unknown): unknown =>
      parts && isNode(item) ? written(parts.mapped, verb, {}, item, []) : asRead(read, item, known)
    return nodeIn(
      withValue(record, read.keys, read.isMany && Array.isArray(value) ? value.map(one) : one(value)),
    )
  }, before)
}

/** A stored value as one of the API's models shows it, with an example for each part that it must have. */
export function shownAs(api: Api, given: Shape, value: unknown): unknown {
  const shape = resolved(api.models, given)
  if (shape.kind === 'list' && Array.isArray(value)) {
    return value.map((item) => shownAs(api, shape.item, item))
  }
  if (shape.kind === 'constant' && value !== null) return shape.value
  if (shape.kind === 'union' && value !== null) {
    const at = shape.members.findIndex((member) => fits(api, member, value))
    const [member, tag] = [shape.members[at], tagOf(api.models, shape)]
    const shown = member ? shownAs(api, member, value) : exampleFor(api, shape)
    return tag && member ? { ...nodeIn(shown), [tag.key]: tag.values[at]?.[0] } : shown
  }
  if (!isNode(value) || shape.kind !== 'object') return value

  const entries = propertiesOf(api.models, shape).flatMap(({ key, shape: part, isRequired, isWriteOnly }) => {
    const own = resolved(api.models, part)
    const stored = valueAt(value, [key])
    const usual = isScalar(own.default) ? own.default : undefined
    const held = own.kind === 'constant' ? own.value : fits(api, own, stored) ? stored : usual
    const shown = held ?? (own.isNullable ? null : isRequired ? exampleFor(api, part, 1) : undefined)
    return isWriteOnly || shown === undefined ? [] : [[key, shownAs(api, part, shown)]]
  })
  return Object.fromEntries(entries)
}

/** Two models of one record may have different things under one key. */
function fits(api: Api, given: Shape, value: unknown): boolean {
  const shape = resolved(api.models, given)
  const { kind } = shape
  if (shape.kind === 'union' && value !== null) {
    return shape.members.some((member) => fits(api, member, value))
  }
  if (shape.kind === 'list' && Array.isArray(value)) return value.every((item) => fits(api, shape.item, item))
  if (value === undefined || value === null || kind === 'constant' || kind === 'unknown') {
    return value !== undefined
  }
  const has = Array.isArray(value)
    ? ['list']
    : isNode(value)
      ? ['object', 'map']
      : typeof value === 'string'
        ? ['text', 'file']
        : [typeof value]
  return has.includes(kind)
}
