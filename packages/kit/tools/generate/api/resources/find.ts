import { printable } from '../../code.ts'
import type { Api, Operation } from '../description.ts'
import { type Action, actionsOf } from './actions.ts'
import { addressOf } from './address.ts'
import { type Collection, collectionsOf, type Refusal } from './collections.ts'
import { type Mapping, mappingOf } from './mapping.ts'
import { type Narrowing, narrowingOf } from './narrowing.ts'
import { nounOf, patternOf } from './paths.ts'
import { type Reasons, type Routes, routesOf } from './routes.ts'

/** All that a document has for one feature. */
export interface Resource extends Routes, Mapping, Narrowing {
  readonly verbs: readonly string[]
  readonly actions: readonly Action[]
  readonly used: readonly Operation[]
  /** The operations on its paths that it does not use, each with the reason. */
  readonly unused: () => ReadonlyMap<Operation, string>
}

/** What --id says, and the names that --param has. */
export interface Choices {
  readonly id?: string
  readonly params?: readonly string[]
}

/** The resources that can become features, and the other lists, each with the reason. */
export function findResources(api: Api, id?: string): { resources: Resource[]; others: Refusal[] } {
  const { usable, refused } = collectionsOf(api)
  const found = usable.map((collection) => resourceOf(api, collection, { id }))
  return {
    resources: found.filter((each) => 'list' in each),
    others: [...refused, ...found.filter((each) => 'reason' in each)],
  }
}

export function resourceOf(
  api: Api,
  collection: Collection,
  { id, params = [] }: Choices,
): Resource | Refusal {
  const address = addressOf(api, collection, id)
  if (typeof address === 'string') return { path: collection.path, reason: address }

  const reasons: Reasons = new Map()
  const mapping = mappingOf(api, routesOf(api, collection, address, params, reasons), reasons)
  const actions = actionsOf(api, mapping, params, reasons)
  const verbs = (['list', 'get', 'create', 'update', 'delete'] as const).filter((verb) => mapping[verb])
  const used = [...verbs.flatMap((verb) => mapping[verb] ?? []), ...actions].map(({ operation }) => operation)

  const base = patternOf(mapping.path)
  const unused = (): [Operation, string][] =>
    api.operations.flatMap((operation): [Operation, string][] => {
      const reason = used.includes(operation)
        ? undefined
        : (reasons.get(operation) ?? reasonFor(api, operation, base, mapping.ownPatterns))
      return reason ? [[operation, reason]] : []
    })
  return {
    ...mapping,
    ...narrowingOf(api, mapping.list, mapping.mapped),
    verbs,
    actions,
    used,
    unused: () => new Map(unused()),
  }
}

/** Undefined for an operation that is not about these records, or is about a list of its own. */
function reasonFor(
  api: Api,
  { path, method }: Operation,
  base: string,
  items: readonly string[],
): string | undefined {
  const pattern = patternOf(path)
  if (pattern === base) return `its path does not say which record it is about`
  if (items.includes(pattern)) {
    return 'another operation does the same'
  }

  const item = items.find((own) => /^[/:.]/.test(pattern.slice(own.length)) && pattern.startsWith(own))
  const { usable } = collectionsOf(api)
  const isInList = (own: string): boolean =>
    usable.some(
      (other) =>
        patternOf(other.path).length > own.length && `${pattern}/`.startsWith(`${patternOf(other.path)}/`),
    )
  if (!item || isInList(item)) return undefined
  return method === 'get'
    ? 'it reads something that is no list of records'
    : 'it needs more than the record in its path'
}

/** The resource at a path, which may be given with or without its prefix, its slashes and its parameters' names. */
export function resourceAt(api: Api, given: string, choices: Choices = {}): Resource {
  const { usable, refused } = collectionsOf(api)
  const typed = `/${given.replace(/^'(.*)'$/, '$1')}`.replaceAll(/\/+/g, '/')
  const wanted = patternOf(typed)
  const all = [...usable, ...refused].flatMap((each) =>
    [...new Set([each.path, 'list' in each ? each.list.operation.path : each.path].map(patternOf))].map(
      (pattern) => ({ each, pattern }),
    ),
  )
  const byLength = (a: { pattern: string }, b: { pattern: string }): number =>
    a.pattern.length - b.pattern.length
  // A prefix such as /v1 may be left out. Git Bash puts its own folder before an argument that starts with a slash.
  const [around, rival] = all.filter(({ pattern }) => pattern.endsWith(wanted)).toSorted(byLength)
  const within = all
    .filter(({ pattern }) => wanted.endsWith(pattern) && !wanted.slice(0, -pattern.length).includes('{'))
    .toSorted(byLength)
    .at(-1)
  const isClear =
    around &&
    (around.pattern === wanted ||
      !rival ||
      around.pattern.split('/').length < rival.pattern.split('/').length)
  const found = (isClear ? around : within)?.each
  const resource = found && 'list' in found ? resourceOf(api, found, choices) : found
  if (resource && 'list' in resource) return resource

  const near = usable.filter(({ path }) => nounOf(path) === nounOf(wanted))
  const known = (near.length > 0 ? near : usable).map(({ path }) => path).join(', ') || 'none'
  throw new Error(
    printable(
      resource
        ? `${resource.path} cannot become a feature: ${resource.reason}.`
        : `The API has no list of records at ${typed}. ${near.length > 0 ? 'It has' : 'Its lists are'}: ${known}.`,
    ),
  )
}
