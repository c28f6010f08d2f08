import { looseKey } from '../../../../core/text/text.ts'
import {
  type Api,
  type Operation,
  type Parameter,
  propertiesOf,
  resolved,
  type Scalar,
  type Shape,
} from '../description.ts'

/** An operation, as a gateway calls it. */
export interface Call {
  readonly operation: Operation
  /** The parameters that must be given, and have only one sensible value. */
  readonly constants: readonly { readonly parameter: Parameter; readonly value: Scalar }[]
}

/** Where a record is in a body or an answer: the whole of it, or under one key. */
export interface Holder {
  readonly model: string
  readonly shape: Shape
  readonly envelope?: string
}

/** Gives the reason instead, if the operation needs a parameter that is not among those `given`. */
export function callOf(
  { models }: Api,
  operation: Operation,
  given: readonly (Parameter | undefined)[] = [],
): Call | string {
  const needed = operation.parameters.filter(
    (each) => each.isRequired && each.place !== 'path' && !given.includes(each),
  )
  const constants = needed.flatMap((parameter) => {
    const shape = resolved(models, parameter.shape)
    const only =
      shape.kind === 'constant'
        ? shape.value
        : shape.kind === 'text' && shape.values?.length === 1
          ? shape.values[0]
          : undefined
    const value = only ?? shape.default ?? (/version/i.test(parameter.key) ? shape.example : undefined)
    return isScalar(value) ? [{ parameter, value }] : []
  })
  const missing = needed.find((each) => !constants.some(({ parameter }) => parameter === each))
  return missing ? `${operation.name} needs the parameter "${missing.key}"` : { operation, constants }
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/** The record in a shape. It is in an envelope if one object in there has more of `keys` than the whole has. */
export function holderOf({ models }: Api, whole: Shape, keys: readonly string[]): Holder | undefined {
  const wanted = new Set(keys.map(looseKey))
  const inner = propertiesOf(models, whole).map(({ key, shape }) => ({ shape, envelope: key }))
  const score = ({ shape }: { shape: Shape }): number =>
    propertiesOf(models, shape).filter(({ key }) => wanted.has(looseKey(key))).length
  const [best] = [
    { shape: whole },
    ...inner.filter(({ envelope }) => !wanted.has(looseKey(envelope))),
  ].toSorted((a, b) => score(b) - score(a))
  return best?.shape.kind === 'ref' && score(best) > 0 ? { ...best, model: best.shape.name } : undefined
}
