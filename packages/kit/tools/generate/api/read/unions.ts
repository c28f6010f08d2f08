import {
  type Operation,
  partsOf,
  propertiesOf,
  resolved,
  type Shape,
  type Tag,
  unknownShape,
} from '../description.ts'

// What can be known of a model only once all have been read.

/** Makes unknown each model that is itself with no object or list in between, and gives their names. */
export function breakLoops(models: Map<string, Shape>): string[] {
  const direct = (shape: Shape): string[] =>
    shape.kind === 'ref' ? [shape.name] : shape.kind === 'union' ? shape.members.flatMap(direct) : []
  const done = new Set<string>()
  const broken: string[] = []

  function visit(name: string, trail: readonly string[]): void {
    if (done.has(name)) return
    if (trail.includes(name) || trail.length > 100) {
      models.set(name, unknownShape)
      broken.push(name)
    }
    for (const next of direct(models.get(name) ?? unknownShape)) visit(next, [...trail, name])
    done.add(name)
  }
  for (const name of models.keys()) visit(name, [])
  return broken
}

/** A document with one model for answers and for new records calls its id required, though a counter gives it. */
export function markAssignedIds(models: Map<string, Shape>, operations: readonly Operation[]): void {
  const answered = reachedFrom(
    models,
    operations.map(({ answer }) => answer.shape),
  )
  for (const { method, body } of operations) {
    const name = method === 'post' && body?.shape.kind === 'ref' ? body.shape.name : ''
    const model = models.get(name)
    if (model?.kind !== 'object' || !answered.has(name)) continue
    const properties = model.properties.map((property) => {
      const shape = resolved(models, property.shape)
      return property.key === 'id' && shape.kind === 'number' && shape.isWhole
        ? { ...property, isAssigned: true }
        : property
    })
    models.set(name, { ...model, properties })
  }
}

/** The tag of a union: a property whose values tell the members apart, or else its discriminator. */
export function tagOf(
  models: ReadonlyMap<string, Shape>,
  union: Shape & { readonly kind: 'union' },
): Tag | undefined {
  const [first = [], ...others] = union.members.map((member) => propertiesOf(models, member))
  const keys = union.tag
    ? [union.tag.key]
    : first.filter(({ isRequired }) => isRequired).map(({ key }) => key)

  for (const key of keys) {
    const values = [first, ...others].map((properties) => {
      const shape = resolved(
        models,
        properties.find((property) => property.key === key)?.shape ?? unknownShape,
      )
      if (shape.kind === 'constant' && typeof shape.value === 'string') return [shape.value]
      return (shape.kind === 'text' && shape.values) || []
    })
    const all = values.flat()
    if (values.every(({ length }) => length > 0) && new Set(all).size === all.length) return { key, values }
  }
  return union.tag
}

/** The models that these shapes lead to, however far. */
export function reachedFrom(models: ReadonlyMap<string, Shape>, shapes: readonly Shape[]): Set<string> {
  const names = new Set<string>()
  const waiting = [...shapes]
  for (const shape of waiting) {
    if (shape.kind !== 'ref') for (const part of partsOf(shape)) waiting.push(part)
    else if (!names.has(shape.name)) {
      names.add(shape.name)
      waiting.push(models.get(shape.name) ?? unknownShape)
    }
  }
  return names
}
