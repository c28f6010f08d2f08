import { compareValues } from '../../core/gateway/page-of.ts'
import {
  type Api,
  type Parameter,
  propertiesOf,
  type Property,
  resolved,
} from '../../tools/generate/api/description.ts'
import { exampleFor } from '../../tools/generate/api/feature/examples.ts'
import type { Resource } from '../../tools/generate/api/resources/find.ts'
import type { Steps } from '../../tools/generate/api/resources/listing.ts'
import type { Filter, Sorting } from '../../tools/generate/api/resources/narrowing.ts'
import { valueAt, withValue } from './records.ts'

/** The answer to a request for a list, with the parameters and the envelope that the document names. */
export function listAnswer(
  api: Api,
  resource: Resource,
  all: readonly unknown[],
  query: URLSearchParams,
): Response {
  const { list, search, sort, filters, ids } = resource
  const allGiven = (parameter: Parameter | undefined): string[] =>
    (parameter ? query.getAll(parameter.key) : []).flatMap((text) =>
      parameter?.separator && resolved(api.models, parameter.shape).kind === 'list'
        ? text.split(parameter.separator)
        : text,
    )
  const given = (parameter: Parameter | undefined): string | undefined => allGiven(parameter)[0]
  const has = (record: unknown, key: string | undefined, wanted: readonly string[]): boolean =>
    wanted.length === 0 || wanted.includes(String(valueAt(record, [key ?? ''])))

  const text = given(search?.parameter)?.toLowerCase() ?? ''
  const found = all.filter(
    (record) =>
      filters.every((filter) => meets(record, filter, allGiven(filter.parameter))) &&
      has(record, 'id', allGiven(ids?.parameter)) &&
      has(record, list.across?.parameter.key, allGiven(list.across?.parameter)) &&
      textsIn(record).some((held) => held.toLowerCase().includes(text)),
  )
  if (sort) {
    found.sort(
      comparing(resource, sort, query.get(sort.parameter.key) ?? '', given(sort.direction?.parameter)),
    )
  }

  const isPaged = list.page ?? list.offset ?? list.cursor
  const size = Number(
    given(list.size) ??
      (list.size && resolved(api.models, list.size.shape).default) ??
      (isPaged ? 10 : Infinity),
  )
  const page = Math.max(0, Number(given(list.page) ?? list.firstPage) - list.firstPage)
  const start = Number(given(list.offset) ?? given(list.cursor) ?? (page && page * size))

  const parts: [Steps | undefined, unknown][] = [
    [list.items, found.slice(start, start + size)],
    [list.total, found.length],
    [list.pageCount, Math.ceil(found.length / size)],
    [list.next, start + size < found.length ? String(start + size) : mayBeNull(api, list) ? null : ''],
  ]
  const body = parts.reduce(
    (whole, [steps, value]) =>
      steps
        ? withValue(
            whole,
            steps.map(({ key }) => key),
            value,
          )
        : whole,
    exampleFor(api, list.operation.answer.shape, 1),
  )
  return Response.json(body, { headers: { 'X-Total-Count': String(found.length) } })
}

/** Whether an answer may have no link to its next page. */
function mayBeNull({ models }: Api, { operation, next = [] }: Resource['list']): boolean {
  const last = next.reduce<Pick<Property, 'shape' | 'isRequired'> | undefined>(
    (outer, { key }) => outer && propertiesOf(models, outer.shape).find((property) => property.key === key),
    { shape: operation.answer.shape, isRequired: true },
  )
  return !last?.isRequired || !!resolved(models, last.shape).isNullable
}

function textsIn(value: unknown): string[] {
  return value instanceof Object
    ? ['', ...Object.values(value).flatMap(textsIn)]
    : typeof value === 'string'
      ? [value]
      : []
}

function meets(record: unknown, { field: { read }, kind, all }: Filter, wanted: readonly string[]): boolean {
  const { embedded, keys = [] } = read ?? {}
  const inner = embedded ? [embedded.taken.key === 'value' ? 'value' : (embedded.id?.key ?? '')] : []
  const held = [valueAt(record, keys) ?? []].flat().map((item) => String(valueAt(item, inner)))
  if (wanted.length === 0 || wanted[0] === all) return true
  return held.some((value) =>
    kind === 'from' || kind === 'to'
      ? compareValues(value, wanted[0], kind === 'from' ? 1 : -1) >= 0
      : wanted.includes(value),
  )
}

function comparing(
  { mapped }: Resource,
  { values, direction }: Sorting,
  by: string,
  way: string | undefined,
): (a: unknown, b: unknown) => number {
  const [, minus, name, word] = /^(-?)([^, ]*)([, ]desc)?/.exec(by) ?? []
  const sign = minus || word || (way && way === direction?.down) ? -1 : 1
  const { keys = [] } =
    mapped.find(({ key, read }) => read && (values?.get(key) ?? read.keys.at(-1)) === name)?.read ?? {}
  return (a, b) => (keys.length > 0 ? compareValues(valueAt(a, keys), valueAt(b, keys), sign) : 0)
}
