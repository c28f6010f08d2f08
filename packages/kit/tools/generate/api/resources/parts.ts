import { type Api, inRequest, type Property, propertiesOf, resolved, type Shape } from '../description.ts'

/** An object's properties. Those of a union of objects are what all its members have alike. */
export function partsIn({ models }: Api, given: Shape): readonly Property[] {
  const shape = resolved(models, given)
  if (shape.kind !== 'union') return propertiesOf(models, shape)

  const [first = [], ...others] = shape.members.map((member) =>
    resolved(models, member).isNullable ? [] : propertiesOf(models, member),
  )
  const kindOf = ({ shape: part }: Property): string => {
    const found = resolved(models, part)
    if (found.kind === 'number') return `number ${found.isExact}`
    if (found.kind === 'constant') return typeof found.value === 'string' ? 'text' : ''
    return ['text', 'boolean'].includes(found.kind) ? found.kind : part.kind === 'ref' ? part.name : ''
  }
  return first.flatMap((property) => {
    const twins = [
      property,
      ...others.map((properties) => properties.find(({ key }) => key === property.key)),
    ]
    if (
      !twins.every((twin) => twin && !twin.isWriteOnly && kindOf(twin) && kindOf(twin) === kindOf(property))
    ) {
      return []
    }
    const isThere = twins.every((twin) => twin?.isRequired && !resolved(models, twin.shape).isNullable)
    return {
      ...property,
      isRequired: isThere,
      shape:
        kindOf(property) === 'text' && twins.some((twin) => twin?.shape !== property.shape)
          ? { ...formatOf(property), kind: 'text' }
          : property.shape,
    }
  })

  function formatOf({ shape: part }: Property): { format?: string } {
    const found = resolved(models, part)
    return found.kind === 'text' ? { format: found.format } : {}
  }
}

/** A property of an answer, and the keys that lead to it. */
export interface Entry extends Property {
  readonly keys: readonly string[]
}

/** What an answer's object has. JSON:API keeps a record's own under `attributes`, which counts as the record. */
export function readable(api: Api, shape: Shape): Entry[] {
  const own = partsIn(api, shape).filter(({ isWriteOnly }) => !isWriteOnly)
  const isWrapper = own.every(({ key }) => /^(id|type|attributes|relationships|links|meta)$/.test(key))
  const wrapped = own.find(
    ({ key, shape: part }) => isWrapper && key === 'attributes' && partsIn(api, part).length > 0,
  )
  if (!wrapped) return own.map((property) => ({ ...property, keys: [property.key] }))

  const inner = readable(api, wrapped.shape).filter(({ key }) => key !== 'id')
  return [
    ...own.filter(({ key }) => key === 'id').map((property) => ({ ...property, keys: ['id'] })),
    ...inner.map((entry) => ({ ...entry, isRequired: false, keys: ['attributes', ...entry.keys] })),
  ]
}

/** What a request's object may have. */
export function writable({ models }: Api, shape: Shape | undefined): Property[] {
  return shape ? inRequest(propertiesOf(models, shape)) : []
}

/** The name of the model that a shape stands for, through any others that only stand for it. */
export function modelOf({ models }: Api, given: Shape): string | undefined {
  let name: string | undefined
  for (let shape: Shape | undefined = given; shape?.kind === 'ref'; shape = models.get(shape.name)) {
    name = shape.name
  }
  return name
}
