import { printable } from '../../code.ts'
import type { Field } from '../../fields.ts'
import { parseName } from '../../names.ts'
import type { Api } from '../description.ts'
import type { Resource } from '../resources/find.ts'
import { nounOf, stemOf } from '../resources/paths.ts'
import { idPartsOf, targetFor } from '../resources/targets.ts'
import { type ApiField, fieldsFor } from './fields.ts'
import type { KnownFeature } from './project.ts'

/** Takes out of a resource's fields the one that says which parent a record has. No person fills that in. */
export function withoutOwner(
  api: Api,
  resource: Resource,
  parent: KnownFeature | undefined,
  owner: Field | undefined,
  isNested: boolean,
): { resource: Resource; owned: ApiField[] } {
  if (!parent || !owner) return { resource, owned: [] }
  const names = [stemOf(parent.feature), nounOf(parent.resource?.path ?? '')]
  const referring = resource.mapped.filter(
    (each) =>
      targetFor(api, each, [parent]) &&
      !each.read?.isMany &&
      !(each.create ?? each.update)?.isMany &&
      (each.create ?? each.update)?.type !== 'object',
  )
  const named = referring.filter(({ key }) => names.includes(stemOf(key.replace(/_?id$/i, ''))))
  const [mapped] = (named.length > 0 || isNested ? named : referring).toSorted(
    (a, b) => Number(!a.create) - Number(!b.create),
  )
  if (!isNested && (!mapped?.read?.isListed || parent.isNested || idPartsOf(parent).length > 1)) {
    throw new Error(
      printable(
        `${resource.path} cannot be shown under "${parent.feature}": neither its path nor its list's records say which ${parseName(parent.entity, 'feature').words} each belongs to.`,
      ),
    )
  }

  const rest = {
    ...resource,
    mapped: resource.mapped.filter(
      (each) => each !== mapped && !(named.includes(each) && !each.create && !each.update),
    ),
  }
  const owned = fieldsFor(api, mapped ? [mapped] : [], { targets: [parent], hasCreate: true })
  return { resource: rest, owned: owned.map((field) => ({ ...field, name: owner.name, isOptional: false })) }
}
