import pluralize from 'pluralize'
import { wordsOf } from '../../../../core/text/text.ts'
import { canNameFeature, parseName } from '../../names.ts'
import type { Api } from '../description.ts'
import type { Need } from './call.ts'
import type { Resource } from './find.ts'
import { modelOf } from './parts.ts'
import { nounOf, nounsIn, stemOf } from './paths.ts'
import { targetFor } from './targets.ts'

/** A resource, and the flags that make it a feature. */
export interface Offer {
  readonly resource: Resource
  readonly feature: string
  readonly parent: Offer | undefined
  /** What its list needs, and no parent gives. */
  readonly params: readonly Need[]
}

/** In an order to generate them in: each after its parent, and after those that it refers to. */
export function offersOf(
  api: Api,
  resources: readonly Resource[],
  isFree: (name: string) => boolean,
): Offer[] {
  const features = namesFor(api, resources, isFree)
  const parents = new Map(resources.map((resource) => [resource, parentsOf(resource, resources)]))
  const offers = new Map<Resource, Offer>()
  const begun = new Set<Resource>()
  const slotsOf = (offer: Offer | undefined): string[] =>
    offer ? [...slotsOf(offer.parent), ...offer.resource.address.parts.flatMap(({ slots }) => slots)] : []

  function offer(resource: Resource): Offer | undefined {
    if (begun.has(resource)) return offers.get(resource)
    begun.add(resource)
    const parent = parents
      .get(resource)
      ?.reduce<Offer | undefined>((found, other) => found ?? offer(other), undefined)
    const params = resource.list.needs.filter(({ slot }) => !slotsOf(parent).includes(slot))

    const near = resources.filter(
      (other) => other.list.needs.length === 0 || (parent && parents.get(other)?.[0] === parent.resource),
    )
    const targets = near.map((other) => ({ feature: features.get(other) ?? '', resource: other }))
    for (const field of resource.mapped) {
      const target = targetFor(api, field, targets)
      if (target) offer(target.resource)
    }
    offers.set(resource, { resource, feature: features.get(resource) ?? '', parent, params })
    return offers.get(resource)
  }

  for (const resource of features.keys()) offer(resource)
  return [...offers.values()]
}

/** Those whose record a list's path names: the nearest first, and then the one that can do most to such records. */
function parentsOf(child: Resource, all: readonly Resource[]): Resource[] {
  const wanted = child.list.needs.map(({ slot }) => slot)
  const slotOf = ({ address }: Resource): string => {
    const found = address.parts.map(({ slots }) => slots.find((slot) => wanted.includes(slot)))
    return (found.every(Boolean) && found.at(-1)) || ''
  }
  const merit = (resource: Resource): number =>
    slotOf(resource).length * 1000 +
    Number(resource.ownPatterns.includes(slotOf(resource))) * 100 +
    resource.verbs.length * 10 -
    resource.list.needs.length
  return all.filter((other) => other !== child && slotOf(other)).toSorted((a, b) => merit(b) - merit(a))
}

/** A path's last word, or as many more as it takes to be the only one. Short paths choose first, and those with a create. */
function namesFor(
  api: Api,
  resources: readonly Resource[],
  isFree: (name: string) => boolean,
): Map<Resource, string> {
  const taken = new Set<string>()
  const depthOf = ({ path, create }: Resource): number => path.split('/').length - (create ? 1.5 : 0)
  const named = resources
    .toSorted((a, b) => depthOf(a) - depthOf(b))
    .map((resource): [Resource, string] => {
      const nouns = nounsIn(resource.path)
      const [word, model] = [nouns.pop() ?? 'records', modelOf(api, resource.list.item) ?? 'records']
      // The records at /issues/pinned are pinned issues.
      const isNoun = pluralize.isPlural(word) || stemOf(model).includes(stemOf(word)) || resource.create
      const last = pluralize.plural(
        isNoun
          ? word
          : `${word}-${
              wordsOf(model)
                .toLowerCase()
                .split(' ')
                .findLast((each) => !/^(dto|item|response|resource|out|read|public|\d+)$/.test(each)) ??
              'record'
            }`,
      )
      const isShared =
        resource.list.needs.length > 0 &&
        resources.some(
          (other) =>
            other !== resource &&
            !!other.create === !!resource.create &&
            nounOf(other.path) === nounOf(resource.path),
        )
      const longer = nouns.map((_, at) =>
        [...nouns.slice(nouns.length - 1 - at).map((noun) => pluralize.singular(noun)), last].join('-'),
      )
      const plain = longer.filter((each) => !/^(v\d|api|rest)\b/.test(each))
      const name = [
        ...(isShared ? plain : []),
        last,
        ...plain,
        `all-${last}`,
        ...longer,
        `records-${taken.size}`,
      ]
        .filter(canNameFeature)
        .map((each) => parseName(each, 'feature').kebab)
        .find((each) => !taken.has(each) && isFree(each))
      taken.add(name ?? last)
      return [resource, name ?? last]
    })
  return new Map(named)
}
