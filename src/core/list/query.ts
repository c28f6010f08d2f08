import * as v from 'valibot'
import type { ListQuery } from '../gateway/resource'
import type { Schema } from '../use-case/schema'

/** A page past the end of any list, which therefore gives its last. */
export const lastPage = 1_000_000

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

/** A list's search parameters: `?q=tea&sort=-dueOn&page=2&paid=true`. */
export type ListSearch<Name extends string> = { q?: string; sort?: string; page?: number } & {
  [Filter in Exclude<Name, 'q' | 'sort' | 'page'>]?: string
}

/** For a route: `validate` is its `validateSearch`, and `queryOf` makes the result a list's query. */
export interface ListInUrl<Name extends string> {
  readonly validate: (search: Readonly<Record<string, unknown>>) => ListSearch<Name>
  readonly queryOf: (search: ListSearch<Name>) => ListQuery
}

/** Keeps a list's query in the URL. Any field sorts and filters. What is wrong is dropped, so that an old link still opens. */
/* @__NO_SIDE_EFFECTS__ */
export function listInUrl<Entries extends v.ObjectEntries>({
  entries,
}: {
  readonly entries: Entries
}): ListInUrl<keyof Entries & string> {
  const filters = Object.entries(entries).filter(([name]) => !['q', 'sort', 'page'].includes(name))
  const textOf = (value: unknown): string | undefined =>
    typeof value === 'string' && value !== '' ? value : undefined
  const fits = (schema: v.GenericSchema, text: string): boolean =>
    [text, [text], { true: true, false: false }[text] ?? text].some((value) => v.is(schema, value))

  return {
    validate(search) {
      const [sort, page] = [textOf(search.sort), Number(search.page)]
      return {
        q: textOf(search.q),
        sort: sort && Object.hasOwn(entries, sort.replace(/^-/, '')) ? sort : undefined,
        page: v.is(pageNumber, page) && page > 1 ? page : undefined,
        ...Object.fromEntries(
          filters.map(([name, schema]) => {
            const text = textOf(search[name])
            return [name, text && fits(schema, text) ? text : undefined]
          }),
        ),
      } as ListSearch<keyof Entries & string>
    },
    queryOf: ({ q, sort, page, ...others }) => ({
      q,
      sort,
      page,
      filters: Object.fromEntries(
        filters.map(([name]) => [name, Reflect.get(others, name) as string | undefined]),
      ),
    }),
  }
}

/** Whether a search or a filter holds any record back. */
export function isNarrowed({ q, filters = {} }: ListQuery): boolean {
  return !!q || Object.values(filters).some((value) => value !== undefined)
}
