import pluralize from 'pluralize'
import type { Api } from '../../tools/generate/api/description.ts'
import { type Node, nodeIn } from '../../tools/generate/api/document/node.ts'
import { fieldsOf } from '../../tools/generate/api/feature/choice.ts'
import type { ApiField } from '../../tools/generate/api/feature/fields.ts'
import { samplesOf } from '../../tools/generate/api/feature/samples.ts'
import { type Resource, resourceAt } from '../../tools/generate/api/resources/find.ts'
import { nounOf } from '../../tools/generate/api/resources/paths.ts'
import { type Target, targetFor, targetsNear } from '../../tools/generate/api/resources/targets.ts'
import { canNameFeature, type Name, parseName } from '../../tools/generate/names.ts'
import { sampleSize } from '../../tools/generate/samples/values.ts'
import { asRead, valueAt, withId, withValue } from './records.ts'

/** A resource's records. Their embedded ones are those of their own lists, if `isLinked`. */
export function sampleRecords(api: Api, resource: Resource, isLinked = true): Node[] {
  const { parts } = resource.address
  const noun = pluralize.plural(nounOf(resource.path))
  const feature = parseName(canNameFeature(noun) ? noun : 'records', 'feature')
  const targets = isLinked ? [...targetsNear(api, resource), { feature: '', resource }] : []
  // A record that another embeds needs only its plain values.
  const mapped = resource.mapped.filter(
    ({ read }) => isLinked || (read && !read.isMany && read.held !== 'other'),
  )
  const fields = fieldsOf(api, { ...resource, mapped }, { targets: [] }).filter(
    (field) => field.read && (field.key !== 'id' || field.create),
  )
  const columns = fields.map((field) => ({
    keys: field.read?.keys ?? [],
    values: storedValues(
      api,
      field,
      feature,
      parts.some(({ keys }) => keys.join() === field.key) ? undefined : targetFor(api, field, targets),
    ),
  }))

  const records = Array.from({ length: sampleSize }, (_, at) => {
    const record = columns.reduce<unknown>(
      (whole, { keys, values }) => withValue(whole, keys, values[at % values.length]),
      {},
    )
    return withId(api, nodeIn(record), parts, at + 1)
  })
  // Tests create the first two, so where a field is the id, those must be free.
  const addressOf = (record: Node): string => JSON.stringify(parts.map(({ keys }) => valueAt(record, keys)))
  const isChosen = parts.some(({ keys }) =>
    fields.some(({ read }) => read?.keys[0] === keys[0] && read?.keys.join() === keys.join()),
  )
  const free = isChosen ? records.slice(0, 2).map(addressOf) : []
  return records.filter((record) => !free.includes(addressOf(record)))
}

const firstRecords = new WeakMap<object, readonly Node[]>()

/** The few records of a list that others refer to. */
function firstOf(api: Api, { path, list }: NonNullable<Target['resource']>): readonly Node[] {
  const records = firstRecords.get(list) ?? sampleRecords(api, resourceAt(api, path), false).slice(0, 3)
  firstRecords.set(list, records)
  return records
}

function storedValues(
  api: Api,
  field: ApiField,
  feature: Name,
  target: Target | undefined,
): readonly unknown[] {
  const { read } = field
  const linked = target?.resource && read?.embedded ? firstOf(api, target.resource) : undefined
  const ids =
    read &&
    (target ||
      (/[a-z]Id$/.test(field.name) &&
        !field.limits.pattern &&
        ['string', 'integer', 'decimal'].includes(field.type)))
      ? [1, 2, 3].map((id) => asRead(read, id))
      : undefined
  const referred = linked ?? ids
  if (referred) return read?.isMany ? referred.map((one) => [one]) : referred
  return samplesOf(api, { ...field, isOptional: false }, feature, true).map((value, at) =>
    stored(field, value, at),
  )
}

/** A value of the entity's, as an answer has it. */
function stored(field: ApiField, value: unknown, at: number): unknown {
  const { type, read, inner } = field
  if (!read || value === null || type === 'file') return undefined
  if (type === 'json' && typeof value === 'string') return JSON.parse(value)
  const items = [value].flat()
  if (type === 'map') {
    return Object.fromEntries(items.map((row) => [valueAt(row, ['key']), valueAt(row, ['value'])]))
  }

  function one(item: unknown): unknown {
    if (type === 'object') {
      return inner.reduce<unknown>(
        (whole, part) =>
          part.read ? withValue(whole, part.read.keys, stored(part, valueAt(item, [part.name]), at)) : whole,
        {},
      )
    }
    const { id, name } = read?.embedded ?? {}
    const record = read && asRead(read, type === 'named' ? valueAt(item, ['id']) : item)
    if (type === 'named') {
      return withValue(
        record,
        [name?.key ?? 'name'],
        name?.shape.kind === 'number' ? at + 1 : valueAt(item, ['name']),
      )
    }
    return id ? { [id.key]: id.shape.kind === 'number' ? at + 1 : String(at + 1), ...nodeIn(record) } : record
  }
  return read.isMany ? items.map(one) : one(value)
}
