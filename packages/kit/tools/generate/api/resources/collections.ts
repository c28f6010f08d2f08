import type { Api, Operation, Shape } from '../description.ts'
import { callOf, holderOf, type Need } from './call.ts'
import { type Listing, listIn, listingOf } from './listing.ts'
import { modelOf, partsIn } from './parts.ts'
import { nounOf, patternOf, stemOf, withoutFinalSlash } from './paths.ts'

/** A path at which one record of a collection is found. */
export interface ItemPath {
  readonly pattern: string
  /** `own` lies under the collection's path, `home` elsewhere, and `start` only begins longer paths. */
  readonly kind: 'own' | 'home' | 'start'
  /** The parameters that say which record, beside those that say which list. */
  readonly needs: readonly Need[]
}

/** A list of records, and where the document may have more operations on them. */
export interface Collection {
  readonly path: string
  readonly list: Listing
  readonly items: readonly ItemPath[]
}

export interface Refusal {
  readonly path: string
  readonly reason: string
}

export interface Collections {
  readonly usable: readonly Collection[]
  readonly refused: readonly Refusal[]
  /** The document's operations, by the pattern of their path. */
  readonly at: ReadonlyMap<string, readonly Operation[]>
}

const known = new WeakMap<Api, Collections>()

export function collectionsOf(api: Api): Collections {
  const found = known.get(api) ?? find(api)
  known.set(api, found)
  return found
}

function find(api: Api): Collections {
  const at = new Map<string, Operation[]>()
  for (const operation of api.operations) {
    at.set(patternOf(operation.path), [...(at.get(patternOf(operation.path)) ?? []), operation])
  }
  const lists = new Set(api.operations.filter((operation) => listIn(api, operation)))
  const isListed = (pattern: string): boolean => !!at.get(pattern)?.some((operation) => lists.has(operation))
  const ofOne = [...at.keys()].filter((pattern) => pattern.endsWith('/{}') && !isListed(pattern))
  const usable: Collection[] = []
  const refused: Refusal[] = []

  /** The parameters of a path's start that the list does not have. */
  function needsOf(pattern: string, { needs: scope }: Listing, path = pattern): Need[] {
    const [operation] = at.get(path) ?? []
    const needs = operation ? callOf(api, operation).needs : []
    return needs.filter(({ slot }) => pattern.startsWith(slot) && !scope.some((need) => need.slot === slot))
  }

  function itemPathsOf(path: string, list: Listing): ItemPath[] {
    const base = patternOf(path)
    const restOf = (pattern: string): string =>
      pattern.startsWith(`${base}/`) ? pattern.slice(base.length) : ''
    const [own] = ofOne
      .filter((pattern) => /^(\/\{\})+$/.test(restOf(pattern)))
      .toSorted((a, b) => a.length - b.length)
    const longer = [...at.keys()].find((pattern) => /^(\/\{\})+[/:][^{]/.test(restOf(pattern)))
    const start = longer && base + /^(\/\{\})+/.exec(restOf(longer))?.[0]
    const breadth = (home: string): number =>
      [...at.keys()].filter((pattern) => pattern.startsWith(home)).length
    const homes = ofOne
      .filter(
        (pattern) =>
          pattern !== own &&
          at.get(pattern)?.some((operation) => gives(api, operation, list, isViewOf(pattern, base))),
      )
      .toSorted((a, b) => breadth(b) - breadth(a))

    const paths: ItemPath[] = [
      ...(own ? [{ pattern: own, kind: 'own', needs: needsOf(own, list) } as const] : []),
      ...homes.map((pattern) => ({ pattern, kind: 'home', needs: needsOf(pattern, list) }) as const),
      ...(start && start !== own
        ? [{ pattern: start, kind: 'start', needs: needsOf(start, list, longer) } as const]
        : []),
    ]
    // A home under some other parent is out of reach.
    const isAtEnd = ({ pattern, needs }: ItemPath): boolean =>
      needs.every(({ slot }) => /^(\/\{\})*$/.test(pattern.slice(slot.length)))
    return paths.filter((item) => item.needs.length > 0 && isAtEnd(item))
  }

  for (const operation of lists) {
    const own = withoutFinalSlash(operation.path)
    // Some APIs list the records of /pets only at /pets/search.
    const outer = own.replace(/\/[^/{}]*$/, '')
    const lacksList =
      !isListed(patternOf(outer)) &&
      !usable.some(({ path }) => path === outer) &&
      ofOne.some((pattern) => pattern.startsWith(`${patternOf(outer)}/{}`))
    const asOuter = lacksList ? listingOf(api, operation, outer) : undefined
    const [path, list] =
      typeof asOuter === 'object' ? [outer, asOuter] : [own, listingOf(api, operation, own)]

    // It goes into a command that the user will paste.
    if (!/^(\/(?!\.\.)[\p{L}\p{N}_{}.~+:@%=-]+)+$/u.test(path)) {
      refused.push({ path, reason: 'its path is an unusual one' })
    } else if (typeof list === 'string') refused.push({ path, reason: list })
    else if (list && !usable.some((other) => other.path === path)) {
      usable.push({ path, list, items: itemPathsOf(path, list) })
    }
  }
  return { usable, refused, at }
}

/** Whether a list such as /articles/feed lies right beside the records at /articles/{}. */
export function isViewOf(item: string, list: string): boolean {
  return item.replace(/(\/\{\})+$/, '') === list.replace(/\/[^/{}]*$/, '')
}

/** Whether an operation reads one record of the list's own model. For a view, one with all its keys will do. */
function gives(api: Api, { method, answer, path }: Operation, { item }: Listing, isView: boolean): boolean {
  const model = modelOf(api, item)
  const isOwn = (shape: Shape): boolean => !!model && modelOf(api, shape) === model
  const inner = partsIn(api, answer.shape).filter(
    ({ key }) => /^(data|result|item|record|value)$/.test(key) || stemOf(key) === nounOf(path),
  )
  const near = method === 'get' ? [answer.shape, ...inner.map(({ shape }) => shape)] : []
  if (!near.some((shape) => isView || isOwn(shape))) return false

  const keys = partsIn(api, item).map(({ key }) => key)
  const { shape } = holderOf(api, answer.shape, keys) ?? {}
  return (
    !!shape &&
    (isOwn(shape) || (isView && keys.every((key) => partsIn(api, shape).some((part) => part.key === key))))
  )
}
