import * as v from 'valibot'
import { conditionsOf } from '../gateway/conditions'
import type { ListQuery } from '../gateway/resource'
import type { Schema } from '../use-case/schema'
import { lastPage, type ListSearch } from './search'

const pageNumber = /* @__PURE__ */ v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(lastPage))

/** The input of a query that lists a resource. */
export const listInput: Schema<ListQuery | undefined, ListQuery> = /* @__PURE__ */ v.optional(
  v.object({
    q: v.optional(v.string()),
    sort: v.optional(
      v.pipe(v.string(), v.description('A field, with a minus before it for a descending order.')),
    ),
    page: v.optional(pageNumber),
    filters: v.optional(v.record(v.string(), v.optional(v.string()))),
    anyOf: v.optional(v.record(v.string(), v.optional(v.array(v.string())))),
    ranges: v.optional(
      v.record(
        v.string(),
        v.optional(v.object({ from: v.optional(v.string()), to: v.optional(v.string()) })),
      ),
    ),
    ids: v.optional(v.array(v.string())),
    all: v.optional(v.boolean()),
  }),
  {},
)

/** The query that a list's search parameters stand for. Any field sorts and filters. What is wrong is dropped, so that an old link still opens. */
export function listQuery(
  { entries }: { readonly entries: v.ObjectEntries },
  { q, sort, page, ...others }: ListSearch<unknown>,
): ListQuery {
  const fits = (schema: v.GenericSchema, text: string): boolean =>
    [text, [text], { true: true, false: false }[text] ?? text].some((value) => v.is(schema, value))
  const fields = Object.entries(entries).filter(([name]) => !['q', 'sort', 'page'].includes(name))
  const given = (suffix = ''): [name: string, values: string[]][] =>
    fields.map(([name, schema]) => [
      name,
      [Reflect.get(others, name + suffix)]
        .flat()
        .filter((text) => typeof text === 'string' && fits(schema, text)),
    ])
  const several = given().filter(([, values]) => values.length > 1)
  // A form also reads "1,5" and "2/1/2027", and a server does not.
  const [from, to] = ['.from', '.to'].map(
    (suffix) =>
      new Map(
        given(suffix).map(([name, values]) => [
          name,
          values.find((text) => /^(-?\d+(\.\d+)?|\d{4}-\d\d-\d\d.*)$/.test(text)),
        ]),
      ),
  )
  const ranges = fields
    .map(([name]) => [name, { from: from?.get(name), to: to?.get(name) }] as const)
    .filter(([, bounds]) => bounds.from ?? bounds.to)

  return {
    q,
    sort: sort && Object.hasOwn(entries, sort.replace(/^-/, '')) ? sort : undefined,
    page,
    filters: Object.fromEntries(
      given().map(([name, values]) => [name, values.length === 1 ? values[0] : undefined]),
    ),
    ...(several.length > 0 && { anyOf: Object.fromEntries(several) }),
    ...(ranges.length > 0 && { ranges: Object.fromEntries(ranges) }),
  }
}

/** Whether a search or a filter holds any record back. */
export function isNarrowed(query: ListQuery): boolean {
  return !!query.q || conditionsOf(query).length > 0
}

/** What a query lets through, as text. It is the same on every page, and in every order. */
export function filterOf(query: ListQuery): string {
  return JSON.stringify([query.q?.trim() ?? '', conditionsOf(query)])
}
