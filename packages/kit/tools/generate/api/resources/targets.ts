import type { Api } from '../description.ts'
import { wordsIn } from '../read/identifiers.ts'
import { addressOf, type IdPart, placeIn } from './address.ts'
import { collectionsOf } from './collections.ts'
import type { Mapped } from './pairing.ts'
import { modelOf } from './parts.ts'
import { nounOf, nounsIn, stemOf } from './paths.ts'
import type { Routes } from './routes.ts'

/** Records that a field may refer to: a feature's, or a resource's. */
export interface Target {
  readonly feature: string
  /** Whether its ids start with its parent's. */
  readonly isNested?: boolean
  /** Undefined for a feature that is not from the document. Its records have a plain id. */
  readonly resource?: Pick<Routes, 'path' | 'address' | 'list'>
}

/** Where a record that refers to the target's has their ids. */
export function idPartsOf({ resource }: Target): readonly Pick<IdPart, 'keys' | 'isLink'>[] {
  return resource?.address.parts ?? [{ keys: ['id'], isLink: false }]
}

/**
 * `customer_id` refers to customers, and so does a `customer` that is a whole number or a UUID. An embedded record
 * refers to the list of its own model, if it has what addresses one there.
 */
export function targetFor<Each extends Target>(
  api: Api,
  { key, read, create, update }: Mapped,
  targets: readonly Each[],
): Each | undefined {
  const written = create ?? update
  const { embedded } = read ?? {}
  const value = written ?? read
  const subject = stemOf(key.replace(/[_-](id|uuid)s?$|(?<=[a-z\d])(Id|ID|Uuid)s?$/, ''))
  const isNamed = ({ feature, resource }: Target): boolean =>
    [stemOf(feature), resource && nounOf(resource.path)].includes(subject)
  const shortest = (a: Target, b: Target): number =>
    nounsIn(a.resource?.path ?? '').length - nounsIn(b.resource?.path ?? '').length

  if (!embedded) {
    const shape = value?.shape
    const isKey =
      (shape?.kind === 'number' && shape.isWhole) ||
      (shape?.kind === 'text' && shape.format === 'uuid') ||
      read?.held === 'mixed'
    // A plural that is one number is a count.
    const isOne = value?.isMany || stemOf(key) === wordsIn(key).join('').toLowerCase()
    const isId = subject === stemOf(key) ? isKey && isOne : isKey || value?.type === 'string'
    const hasPlainId = (target: Target): boolean =>
      /^[^,]*(id|pk)$/i.test(
        idPartsOf(target)
          .map(({ keys }) => keys.join())
          .join(),
      )
    return isId
      ? targets.filter((target) => isNamed(target) && hasPlainId(target)).toSorted(shortest)[0]
      : undefined
  }

  const models = embedded.shapes.map((shape) => modelOf(api, shape) ?? '')
  const isOfModel = ({ resource }: Target): boolean => {
    const [noun, model] = resource ? [nounOf(resource.path), modelOf(api, resource.list.item)] : []
    // "BriefSite" and "SiteSummary" are sites. A list of "followers" has only some users.
    const bare = models.map((each) =>
      stemOf(each.replace(/^(Brief|Nested|Simple|Minimal|Nullable)+|(Summary|Brief|Ref|Dto|Read|Out)$/g, '')),
    )
    return (
      !!noun &&
      (bare.includes(noun) || (models.includes(model ?? '') && stemOf(model ?? '').startsWith(noun)))
    )
  }
  const isAddressed = (target: Target): boolean => {
    const parts = idPartsOf(target)
    const isWritten = !written || (parts.length === 1 && parts[0]?.keys.join() === embedded.taken.key)
    return isWritten && parts.every(({ keys }) => embedded.shapes.every((shape) => placeIn(api, shape, keys)))
  }
  return [isNamed, isOfModel].flatMap((test) => targets.filter(test).toSorted(shortest)).find(isAddressed)
}

/** The document's other lists that a resource's fields could refer to: those with no parent, or with the same. */
export function targetsNear(
  api: Api,
  { path, list }: Pick<Routes, 'path' | 'list'>,
): Required<Pick<Target, 'feature' | 'resource'>>[] {
  const scopeOf = ({ needs }: Routes['list']): string => needs.map(({ slot }) => slot).join()
  return collectionsOf(api).usable.flatMap((collection) => {
    const address =
      ['', scopeOf(list)].includes(scopeOf(collection.list)) &&
      collection.path !== path &&
      addressOf(api, collection)
    return typeof address === 'object' ? { feature: '', resource: { ...collection, address } } : []
  })
}
