import { type Api, type Parameter, resolved } from '../../tools/generate/api/description.ts'
import { type Node, nodeIn } from '../../tools/generate/api/document/node.ts'
import type { Listing, Steps } from '../../tools/generate/api/resources/listing.ts'
import { exampleOf } from './examples.ts'

/** The answer to a request for a list, with the parameters and the envelope that the document names. */
export function listAnswer(api: Api, list: Listing, all: readonly Node[], query: URLSearchParams): unknown {
  const given = (parameter: Parameter | undefined): string | undefined =>
    (parameter && query.get(parameter.key)) ?? undefined
  const text = given(list.search)?.toLowerCase() ?? ''
  const filters = list.operation.parameters.filter(
    ({ key }) => query.has(key) && all.some((record) => key in record),
  )
  const found = all.filter(
    (record) =>
      filters.every(
        (filter) =>
          [list.page, list.size, list.offset, list.search].includes(filter) ||
          String(record[filter.key]) === given(filter),
      ) &&
      (!text ||
        Object.values(record).some(
          (value) => typeof value === 'string' && value.toLowerCase().includes(text),
        )),
  )

  const [, minus, key = '', direction] = /^(-?)([^,]*)(,desc)?/.exec(given(list.sort) ?? '') ?? []
  const sign = minus || direction ? -1 : 1
  if (key) {
    found.sort(
      (a, b) => sign * (Number(a[key]) - Number(b[key]) || String(a[key]).localeCompare(String(b[key]))),
    )
  }

  const isPaged = list.page ?? list.offset ?? list.cursor
  const size = Number(
    given(list.size) ??
      (list.size && resolved(api.models, list.size.shape).default) ??
      (isPaged ? 10 : Infinity),
  )
  const page = Number(given(list.page) ?? list.firstPage) - list.firstPage
  const start = Number(given(list.offset) ?? given(list.cursor) ?? (page && page * size))

  const parts: [Steps | undefined, unknown][] = [
    [list.items, found.slice(start, start + size)],
    [list.total, found.length],
    [list.pageCount, Math.ceil(found.length / size)],
    [list.next, start + size < found.length ? String(start + size) : null],
  ]
  return parts.reduce(
    (body, [steps, value]) => (steps ? withValue(body, steps, value) : body),
    exampleOf(api, list.operation.answer.shape, 1),
  )
}

function withValue(body: unknown, [step, ...rest]: Steps, value: unknown): unknown {
  return step ? { ...nodeIn(body), [step.key]: withValue(nodeIn(body)[step.key], rest, value) } : value
}
