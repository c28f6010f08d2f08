import {
  type Api,
  type Operation,
  type Parameter,
  propertiesOf,
  resolved,
  type Shape,
} from '../description.ts'
import { type Call, callOf } from './call.ts'

/** The way to a value in an answer. */
export type Steps = readonly { readonly key: string; readonly mayBeMissing: boolean }[]

/** How a list is asked for and read. It is guessed from the names that APIs usually give these things. */
export interface Listing extends Call {
  readonly item: Shape & { readonly kind: 'ref' }
  readonly items: Steps
  readonly total: Steps | undefined
  readonly pageCount: Steps | undefined
  readonly next: Steps | undefined
  readonly page: Parameter | undefined
  readonly firstPage: 0 | 1
  readonly offset: Parameter | undefined
  readonly size: Parameter | undefined
  readonly cursor: Parameter | undefined
  readonly search: Parameter | undefined
  /** Django's `ordering=-due_on`, or Spring's `sort=dueOn,desc`. */
  readonly sort: Parameter | undefined
  /** For an API that lists records only by one field: each of its values is asked for. */
  readonly across: { readonly parameter: Parameter; readonly values: readonly string[] } | undefined
  /** Set if the list seems to be paged in a way that is not understood. */
  readonly mayBeCut: boolean
}

const plain = (key: string): string => key.replaceAll(/[^a-z]/gi, '').toLowerCase()

const names = {
  page: /^page(number|num|no|index)?$/,
  offset: /^(page)?(offset|skip|start|startat)$/,
  size: /^((page)?(limit|size)|take|top|perpage|itemsperpage|maxresults)$/,
  cursor: /^(page)?(cursor|after)$|^(page|next|continuation)token$/,
  search: /^(q|search|query|keyword|searchterm)$/,
  items: /^(data|items|results?|content|records|rows|values?|list|docs|entries)$/,
  total: /^(total(count|elements|items|results|records|docs)?|count|itemcount)$/,
  pageCount: /^(totalpages|pagecount|lastpage|pages)$/,
  next: /^next(cursor|page|pagetoken|token|pageurl)?$/,
}

/** Undefined if the operation gives no list, and the reason if it gives one that cannot be used. */
export function listingOf(api: Api, operation: Operation, collection: string): Listing | string | undefined {
  const { models } = api
  const { shape, mayBeEmpty } = operation.answer
  const parts = partsWithin(api, shape, mayBeEmpty, [])
  const subject = plain(collection.split('/').at(-1) ?? '')
  const named = (steps: Steps): string => plain(steps.at(-1)?.key ?? '')

  const list = parts.find(
    ({ steps, shape: part }) =>
      part.kind === 'list' &&
      (steps.length === 0 || names.items.test(named(steps)) || named(steps) === subject),
  )
  const isOneRecord = propertiesOf(models, shape).some(({ key }) => key === 'id')
  if (list?.shape.kind !== 'list' || isOneRecord) return undefined
  const { item } = list.shape
  if (item.kind !== 'ref' || propertiesOf(models, item).length === 0 || resolved(models, item).isNullable) {
    return 'its items are not records with fixed fields'
  }

  const query = operation.parameters.filter(({ place }) => place === 'query')
  const kindOf = (parameter: Parameter): Shape['kind'] => resolved(models, parameter.shape).kind
  const parameter = (name: RegExp, ...kinds: string[]): Parameter | undefined =>
    query.find((each) => name.test(plain(each.key)) && kinds.includes(kindOf(each)))
  const value = (name: RegExp, kind: string): Steps | undefined =>
    parts.find((part) => name.test(named(part.steps)) && part.shape.kind === kind)?.steps

  const size = parameter(names.size, 'number', 'text')
  const page = parameter(names.page, 'number', 'text')
  const offset = page ? undefined : size && parameter(names.offset, 'number')
  const next = value(names.next, 'text')
  const cursor = (page ?? offset) ? undefined : next && parameter(names.cursor, 'text')
  const isPaged = !!(page ?? offset ?? cursor)
  const { limits, default: usualPage } = resolved(models, page?.shape ?? shape)
  const across = operation.path.replace(/\/$/, '') === collection ? undefined : acrossOf(api, query, item)
  if (operation.path.replace(/\/$/, '') !== collection && (!across || isPaged)) return undefined

  const call = callOf(api, operation, [page, offset, isPaged ? size : undefined, across?.parameter])
  if (typeof call === 'string') return call
  const isOptional = (found: Parameter | undefined): Parameter | undefined =>
    found?.isRequired ? undefined : found
  const springSort = query.find((each) => each.key === 'sort' && kindOf(each) === 'list')
  return {
    ...call,
    item,
    items: list.steps,
    total: value(names.total, 'number') ?? value(new RegExp(`^(${subject}count|total${subject})$`), 'number'),
    pageCount: page && value(names.pageCount, 'number'),
    next: isPaged ? next : undefined,
    page,
    firstPage: usualPage === 0 || (usualPage === undefined && limits?.minimum === 0) ? 0 : 1,
    offset,
    size: isPaged ? size : undefined,
    cursor,
    search: isOptional(parameter(names.search, 'text')),
    sort: isOptional(
      parameter(/^ordering$/, 'text') ??
        (page?.key === 'page' && size?.key === 'size' ? springSort : undefined),
    ),
    across,
    mayBeCut:
      !isPaged && !!(size ?? next ?? parameter(names.offset, 'number') ?? parameter(names.cursor, 'text')),
  }
}

/** A shape, and what it holds two levels down, nearest first. */
function partsWithin(
  api: Api,
  whole: Shape,
  mayBeMissing: boolean,
  steps: Steps,
): { steps: Steps; shape: Shape }[] {
  const shape = resolved(api.models, whole)
  const inner = (steps.length < 2 ? propertiesOf(api.models, shape) : [])
    .filter(({ isWriteOnly }) => !isWriteOnly)
    .flatMap(({ key, shape: part, isRequired }) =>
      partsWithin(api, part, !isRequired, [
        ...steps,
        { key, mayBeMissing: mayBeMissing || !!shape.isNullable },
      ]),
    )
  return [{ steps, shape }, ...inner].toSorted((a, b) => a.steps.length - b.steps.length)
}

function acrossOf({ models }: Api, query: readonly Parameter[], item: Shape): Listing['across'] {
  for (const parameter of query) {
    const shape = resolved(models, parameter.shape)
    const one = shape.kind === 'list' ? resolved(models, shape.item) : shape
    const isField = propertiesOf(models, item).some(({ key }) => key === parameter.key)
    if (isField && one.kind === 'text' && one.values && one.values.length <= 10) {
      return { parameter, values: one.values }
    }
  }
  return undefined
}
