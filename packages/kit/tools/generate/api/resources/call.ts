import { looseKey } from '../../../../core/text/text.ts'
import {
  type Api,
  type Operation,
  type Parameter,
  resolved,
  type Scalar,
  type Shape,
} from '../description.ts'
import { tagOf } from '../read/unions.ts'
import { partsIn } from './parts.ts'
import { slotsIn } from './paths.ts'

/** A parameter that must be given, by a record's id or by --param. */
export interface Need {
  readonly parameter: Parameter
  /** See `slotsIn`. Outside the path, it is the name after a question mark. */
  readonly slot: string
}

/** An operation, as a gateway calls it. */
export interface Call {
  readonly operation: Operation
  /** The parameters that must be given, and have only one sensible value. */
  readonly constants: readonly { readonly parameter: Parameter; readonly value: Scalar }[]
  readonly needs: readonly Need[]
}

/** Where a record is in a body or an answer: the whole of it, or under one key. */
export interface Holder {
  readonly shape: Shape
  readonly envelope?: string
}

/** `given` are the parameters that the caller sees to. */
export function callOf(
  { models }: Api,
  operation: Operation,
  given: readonly (Parameter | undefined)[] = [],
): Call {
  const needed = operation.parameters.filter((each) => each.isRequired && !given.includes(each))
  const constants = needed.flatMap((parameter) => {
    const shape = resolved(models, parameter.shape)
    const only =
      shape.kind === 'constant'
        ? shape.value
        : shape.kind === 'text' && shape.values?.length === 1
          ? shape.values[0]
          : undefined
    const value = only ?? shape.default ?? (/version/i.test(parameter.key) ? shape.example : undefined)
    return isScalar(value) && parameter.place !== 'path' ? [{ parameter, value }] : []
  })
  const slots = slotsIn(operation.path)
  const needs = needed
    .filter((each) => !constants.some(({ parameter }) => parameter === each))
    .map((parameter) => ({
      parameter,
      slot: (parameter.place === 'path' && slots.get(parameter.key)) || `?${parameter.key}`,
    }))
  return { operation, constants, needs }
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/** The record in a shape. It is in an envelope if one object in there has more of `keys` than the whole has. */
export function holderOf(api: Api, whole: Shape, keys: readonly string[]): Holder | undefined {
  const wanted = new Set(keys.map(looseKey))
  // What has an id of its own is a record, and no envelope.
  const parts = partsIn(api, whole)
  const inner = parts.some(({ key }) => key === 'id')
    ? []
    : parts.map(({ key, shape }) => ({ shape, envelope: key }))
  const score = ({ shape }: Holder): number =>
    partsIn(api, shape).filter(({ key }) => wanted.has(looseKey(key))).length
  const [best] = [
    { shape: whole },
    ...inner.filter(({ envelope }) => !wanted.has(looseKey(envelope))),
  ].toSorted((a, b) => score(b) - score(a))
  return best && score(best) > 0 ? best : undefined
}

/** What a request's body is to a form. Of one record or a list of them, it is the one. */
export function bodyOf({ models }: Api, { body }: Operation): Shape | undefined {
  const shape = body && resolved(models, body.shape)
  const members = shape?.kind === 'union' && !tagOf(models, shape) ? shape.members : body ? [body.shape] : []
  return members.find((member) => resolved(models, member).kind === 'object')
}
