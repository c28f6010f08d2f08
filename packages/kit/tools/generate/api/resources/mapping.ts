import { looseKey } from '../../../../core/text/text.ts'
import { literal } from '../../code.ts'
import { type Api, type Property, propertiesOf, resolved, type Shape } from '../description.ts'
import { isScalar } from './call.ts'
import type { Routes, Write } from './find.ts'
import { areAlike, type Value, valueOf } from './value.ts'

/** One key of the API's that becomes a field, and what it is in each of the places that have it. */
export interface Mapped {
  readonly key: string
  /** `within` is set where an answer has a whole record, and a request only that record's id. */
  readonly read?: Value & { readonly within?: string; readonly isListed: boolean }
  readonly create?: Value
  readonly update?: Value
}

export interface Mapping {
  readonly mapped: readonly Mapped[]
  /** The keys that no control fits. */
  readonly undrawn: readonly string[]
  /** The code of a value for each of those that a new record must have. */
  readonly fillers: readonly { readonly key: string; readonly code: string }[]
  /** Whether an edit sends the whole record, and then which of the server's keys it leaves out. */
  readonly sendsWhole: boolean
  readonly serverKeys: readonly string[]
  /** Why something that the API has is not offered. */
  readonly remarks: readonly string[]
}

/** Joins what a resource's answers and requests hold. A write that could not work, or would lose data, is dropped. */
export function mappingOf(api: Api, routes: Routes): Mapping & { readonly routes: Routes } {
  const { idKey, list, get, create, update } = routes
  const readable = (shape: Shape): Property[] =>
    propertiesOf(api.models, shape).filter(({ isWriteOnly }) => !isWriteOnly)
  const writable = (write?: Write): Property[] =>
    write ? propertiesOf(api.models, write.body.shape).filter(({ isReadOnly }) => !isReadOnly) : []
  const [listed, whole, created, updated] = [
    readable(list.item),
    readable(get?.answer.shape ?? list.item),
    writable(create),
    writable(update),
  ]
  const at = (properties: readonly Property[], key: string): Property | undefined =>
    properties.find((each) => each.key === key)

  // A server that makes the ids may still list one among what it takes.
  const isOwnId = (key: string): boolean =>
    key === idKey && !at(created, key)?.isRequired && /id$|^pk$/i.test(key)
  const keys = [...new Set([...whole, ...created, ...updated].map(({ key }) => key))].filter(
    (key) => !isOwnId(key),
  )

  function readOf(key: string): Mapped['read'] | false {
    const same = at(whole, key)
    const outer = same ?? whole.find((each) => `${looseKey(each.key)}id` === looseKey(key))
    const id = outer && (at(created, key) ?? at(updated, key)) && at(readable(outer.shape), 'id')
    const valueIn = (property: Property): Value | undefined =>
      valueOf(api, id ? { ...id, isRequired: false } : property)
    const property = id ? outer : same
    if (!property) return undefined

    const [value, inList] = [valueIn(property), at(listed, property.key)]
    const other = inList && (id && !at(readable(inList.shape), 'id') ? undefined : valueIn(inList))
    if (!value || (inList && other?.held !== value.held)) return false
    const isRequired = value.isRequired && !!other?.isRequired && !other.shape.isNullable
    return { ...value, isRequired, isListed: !!inList, within: id ? property.key : undefined }
  }

  const mapped = keys.flatMap((key): Mapped[] => {
    const read = readOf(key)
    const writes = [at(created, key), key === idKey ? undefined : at(updated, key)].map(
      (property) => property && (valueOf(api, property) ?? false),
    )
    const [first, ...others] = [read, ...writes].filter((value) => value !== undefined)
    if (!first || !others.every((value) => value && areAlike(first, value))) return []
    return [{ key, read: read || undefined, create: writes[0] || undefined, update: writes[1] || undefined }]
  })
  const isDrawn = (key: string): boolean => mapped.some((field) => field.key === key)

  const fillers = created
    .filter(({ key, isRequired }) => isRequired && !isDrawn(key))
    .map(({ key, shape }) => ({ key, code: fillerFor(resolved(api.models, shape)) }))
  const unfilled = fillers.find(({ code }) => !code)
  if (unfilled) {
    return without(
      'create',
      `Adding is not offered: a new record must have "${unfilled.key}", which no control fits.`,
    )
  }

  const hasIdInPath = !!update?.operation.path.includes('{')
  const sendsWhole = update?.operation.method === 'put' || updated.some(({ isRequired }) => isRequired)
  const isFile = ({ shape }: Property): boolean => resolved(api.models, shape).kind === 'file'
  const goesBack = (property: Property): boolean =>
    kindOf(api, at(whole, property.key)?.shape) === kindOf(api, property.shape) && !isFile(property)
  const isAtRisk = (property: Property): boolean =>
    property.isRequired || (!!at(whole, property.key) && !isFile(property))
  const lost = sendsWhole
    ? updated.find((each) => !isDrawn(each.key) && !goesBack(each) && isAtRisk(each))
    : undefined
  if (lost) return without('update', `Editing is not offered: "${lost.key}" cannot be sent back as it came.`)
  if (update && !hasIdInPath && !at(updated, idKey)) {
    return without('update', 'Editing is not offered: the request has no place for the id.')
  }
  if (update && !mapped.some((field) => field.update)) {
    return without('update', 'Editing is not offered: no control fits any field.')
  }
  if (create && !mapped.some((field) => field.create)) {
    return without('create', 'Adding is not offered: no control fits any field.')
  }

  return {
    routes,
    mapped,
    undrawn: keys.filter((key) => !isDrawn(key) && !mapped.some(({ read }) => read?.within === key)),
    fillers,
    sendsWhole,
    serverKeys: whole
      .map(({ key }) => key)
      .filter(
        (key) =>
          !updated.some((each) => each.key === key && !isFile(each)) ||
          mapped.some(({ read }) => read?.within === key),
      ),
    remarks: list.mayBeCut
      ? ['The list seems to be paged in a way that is not understood, so it may show only its first page.']
      : [],
  }

  function without(verb: 'create' | 'update', remark: string): ReturnType<typeof mappingOf> {
    const rest = mappingOf(api, { ...routes, [verb]: undefined })
    return { ...rest, remarks: [remark, ...rest.remarks] }
  }
}

function fillerFor(shape: Shape): string {
  if (shape.kind === 'constant') return literal(shape.value)
  if (shape.kind === 'list' && !shape.limits?.minItems) return '[]'
  if (shape.isNullable) return 'null'
  if (
    shape.kind === 'object' &&
    shape.properties.every(({ isRequired, isReadOnly }) => !isRequired || isReadOnly)
  ) {
    return '{}'
  }
  return shape.kind === 'map' ? '{}' : isScalar(shape.default) ? literal(shape.default) : ''
}

/** Such as "list of object". */
function kindOf(api: Api, given: Shape | undefined): string | undefined {
  const shape = given && resolved(api.models, given)
  return shape?.kind === 'list' ? `list of ${resolved(api.models, shape.item).kind}` : shape?.kind
}
