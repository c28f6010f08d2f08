import {
  type Api,
  type Operation,
  type Parameter,
  propertiesOf,
  resolved,
  type Shape,
} from '../description.ts'
import { type Call, callOf, isScalar } from './call.ts'
import { partsIn, readable } from './parts.ts'
import { nounOf, patternOf, stemOf, withoutFinalSlash } from './paths.ts'

/** The way to a value in an answer. */
export type Steps = readonly { readonly key: string; readonly mayBeMissing: boolean }[]

/** How a list is asked for and read. It is guessed from the names that APIs usually give these things. */
export interface Listing extends Call {
  readonly item: Shape
  readonly items: Steps
  readonly total: Steps | undefined
  readonly pageCount: Steps | undefined
  readonly next: Steps | undefined
  readonly page: Parameter | undefined
  readonly firstPage: 0 | 1
  /** Whether the document leaves the number of the first page open. */
  readonly isFirstPageGuessed: boolean
  readonly offset: Parameter | undefined
  readonly size: Parameter | undefined
  readonly cursor: Parameter | undefined
  /** For an API that lists records only by one field: each of its values is asked for. */
  readonly across: { readonly parameter: Parameter; readonly values: readonly string[] } | undefined
  /** Set if the list seems to be paged in a way that is not understood. */
  readonly mayBeCut: boolean
}

/** A key without its spelling, or the prefix that JSON-LD gives it. */
export const plain = (key: string): string =>
  key
    .replace(/^hydra:/, '')
    .replaceAll(/[^a-z]/gi, '')
    .toLowerCase()

const names = {
  page: /^(page(number|num|no|index)?|currentpage)$/,
  offset: /^(page)?(offset|skip|start|startat|startindex|first)$/,
  size: /^((page)?(limit|size)|take|top|perpage|itemsperpage|max|maxresults)$/,
  cursor: /^(page)?(cursor|after)$|^(page|next|continuation)token$/,
  items:
    /^(data|items|results?|content|records|rows|values?|list|docs|entries|member|hits|objects|resources|payload)$/,
  /** What may stand beside a list, and is no sign that the whole is a record. */
  about:
    /^(meta(data)?|links|embedded|pag(e|ing|ination|eable).*|next.*|prev.*|cursor|status|message|kind|etag|object|sort)$/,
  total: /^(total(count|elements|items|results|records|docs|entries|size)?|count|itemcount|odatacount)$/,
  pageCount: /^(totalpages|pagecount|lastpage|pages)$/,
  next: /^next(cursor|page|pagetoken|token|pageurl)?$/,
}

/** The list of records in an operation's answer, if that is what it gives. */
export function listIn(
  api: Api,
  { method, answer, path }: Operation,
): { steps: Steps; item: Shape } | undefined {
  const parts = method === 'get' ? partsWithin(api, answer.shape, answer.mayBeEmpty, []) : []
  const lists = parts.flatMap(({ steps, shape }) =>
    shape.kind === 'list' ? { steps, item: shape.item } : [],
  )
  const beside = parts.filter(({ steps }) => steps.length === 1)
  const isOfRecords = ({ item }: { item: Shape }): boolean => partsIn(api, item).length > 0
  if (lists[0]?.steps.length === 0) return lists[0]
  if (beside.some(({ steps }) => steps[0]?.key === 'id')) return undefined

  const isOnlyAbout = ({ steps, shape }: (typeof parts)[number]): boolean =>
    !['text', 'object'].includes(shape.kind) || names.about.test(lastKey(steps))
  const isWrapper = beside.every(isOnlyAbout)
  // At /orders/{id}, the list is more likely a part of one record.
  const isCounted = parts.some(
    ({ steps }) => names.total.test(lastKey(steps)) || names.next.test(lastKey(steps)),
  )
  if (patternOf(path).endsWith('{}') && !(isWrapper && isCounted)) return undefined

  const named = lists.filter(
    ({ steps }) => names.items.test(lastKey(steps)) || stemOf(steps.at(-1)?.key ?? '') === nounOf(path),
  )
  const others = lists
    .filter(({ steps: [outer, inner] }) =>
      inner ? outer?.key === '_embedded' : !names.about.test(plain(outer?.key ?? '')),
    )
    .filter(isOfRecords)
  const isInRecord = ({ steps: [outer, inner] }: (typeof lists)[number]): boolean =>
    !!inner && parts.some(({ steps }) => steps[0]?.key === outer?.key && steps[1]?.key === 'id')
  return named.find((list) => !isInRecord(list)) ?? (isWrapper && others.length === 1 ? others[0] : undefined)
}

const lastKey = (steps: Steps): string => plain(steps.at(-1)?.key ?? '')

/** Undefined if the operation gives no list, and the reason if it gives one that cannot be used. */
export function listingOf(api: Api, operation: Operation, collection: string): Listing | string | undefined {
  const { models } = api
  const list = listIn(api, operation)
  if (!list) return undefined
  const { item } = list
  if (readable(api, item).length === 0 || resolved(models, item).isNullable) {
    return 'its items are not records with fixed fields'
  }

  const parts = partsWithin(api, operation.answer.shape, operation.answer.mayBeEmpty, [])
  const subject = plain(collection.split('/').at(-1) ?? '')
  const query = operation.parameters.filter(({ place }) => place === 'query')
  const kindOf = (parameter: Parameter): Shape['kind'] => resolved(models, parameter.shape).kind
  const parameter = (name: RegExp, ...kinds: string[]): Parameter | undefined =>
    query.find((each) => name.test(plain(each.key)) && kinds.includes(kindOf(each)))
  const value = (name: RegExp, kind: string): Steps | undefined =>
    parts.find((part) => name.test(lastKey(part.steps)) && part.shape.kind === kind)?.steps

  const size = parameter(names.size, 'number', 'text')
  const page = parameter(names.page, 'number', 'text')
  const offset = page ? undefined : size && parameter(names.offset, 'number', 'text')
  const next = value(names.next, 'text')
  const cursor = (page ?? offset) ? undefined : next && parameter(names.cursor, 'text')
  const isPaged = !!(page ?? offset ?? cursor)
  const isOwn = withoutFinalSlash(operation.path) === collection
  const across = isOwn || isPaged ? undefined : acrossOf(api, query, item)
  if (!isOwn && !across && !/\/(search|list|all)\/?$/.test(operation.path)) return undefined

  const has = (key: string): boolean => parts.some(({ steps }) => lastKey(steps) === key)
  // Django's pages, which come with these links, always count from 1.
  const stated =
    page && (firstPageOf(resolved(models, page.shape)) ?? (has('next') && has('previous') ? 1 : undefined))
  const isSpring = has('totalelements') || /index/i.test(page?.key ?? '')
  return {
    ...callOf(api, operation, [page, offset, isPaged ? size : undefined, across?.parameter]),
    item,
    items: list.steps,
    total: value(names.total, 'number') ?? value(new RegExp(`^(${subject}count|total${subject})$`), 'number'),
    pageCount: page && value(names.pageCount, 'number'),
    next: isPaged ? next : undefined,
    page,
    firstPage: stated ?? (isSpring ? 0 : 1),
    isFirstPageGuessed: !!page && stated === undefined,
    offset,
    size: isPaged ? size : undefined,
    cursor,
    across,
    mayBeCut:
      !isPaged && !!(size ?? next ?? parameter(names.offset, 'number') ?? parameter(names.cursor, 'text')),
  }
}

function firstPageOf({ default: usual, limits, description = '' }: Shape): 0 | 1 | undefined {
  const [, said, counted] =
    /\b(0|1|zero|one)[- ](?:based|indexed)|(?:start\w*|count\w*|begin\w*) (?:at|from|with) (0|1)\b/i.exec(
      description,
    ) ?? []
  const first = String(
    (isScalar(usual) ? usual : undefined) ?? said ?? counted ?? limits?.minimum,
  ).toLowerCase()
  return ['0', 'zero'].includes(first) ? 0 : ['1', 'one'].includes(first) ? 1 : undefined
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
