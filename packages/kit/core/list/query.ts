import * as v from 'valibot'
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
    ids: v.optional(v.array(v.string())),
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
  const filters = Object.entries(entries)
    .filter(([name]) => !['q', 'sort', 'page'].includes(name))
    .map(([name, schema]) => {
      const text: unknown = Reflect.get(others, name)
      return [name, typeof text === 'string' && fits(schema, text) ? text : undefined]
    })

  return {
    q,
    sort: sort && Object.hasOwn(entries, sort.replace(/^-/, '')) ? sort : undefined,
    page,
    filters: Object.fromEntries(filters),
  }
}

/** Whether a search or a filter holds any record back. */
export function isNarrowed({ q, filters = {} }: ListQuery): boolean {
  return !!q || Object.values(filters).some((value) => value !== undefined)
}
