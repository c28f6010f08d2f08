import { parentOf, resourceIn, type ResourceFeature, sourceOf } from '../../features.ts'
import { canNameFeature, parseName } from '../../names.ts'
import { featuresIn } from '../../remove/feature-files.js'
import { allOf, callsOf, constantIn, membersOf, nameOf, type Node } from '../../syntax.ts'
import type { Api } from '../description.ts'
import { addressOf } from '../resources/address.ts'
import { collectionsOf } from '../resources/collections.ts'
import type { Target } from '../resources/targets.ts'

// Finds the features of a project in its document, by what their gateways call.

export interface KnownFeature extends ResourceFeature, Target {
  readonly parent: KnownFeature | undefined
}

/** By name, each feature that is built on a plain resource. */
export function featuresOf(root: string, api: Api): Map<string, KnownFeature> {
  const known = new Map<string, KnownFeature>()

  function read(name: string | undefined): KnownFeature | undefined {
    if (
      name === undefined ||
      known.has(name) ||
      !canNameFeature(name) ||
      parseName(name, 'feature').kebab !== name
    ) {
      return known.get(name ?? '')
    }
    const feature = resourceIn(root, parseName(name, 'feature'))
    if (!feature) return undefined
    const source = sourceOf(root, parseName(feature.feature, 'feature'), /\.remote\.ts$/)
    const found = {
      ...feature,
      isNested: !!feature.owner,
      resource: resourceFor(api, source),
      parent: read(parentOf(root, feature.feature)),
    }
    known.set(feature.feature, found)
    return found
  }

  featuresIn(root).forEach(read)
  return known
}

/** The slots of each part of a feature's ids. */
export function partsOf({ parent, isNested, resource }: KnownFeature): (readonly string[])[] {
  return [
    ...(isNested && parent ? partsOf(parent) : []),
    ...(resource?.address.parts.map(({ slots }) => slots) ?? [[]]),
  ]
}

function resourceFor(api: Api, source: readonly Node[]): Target['resource'] {
  const [made] = callsOf(source, 'resource')
  const called = allOf(membersOf(made?.arguments).get('list'), 'CallExpression').map(({ callee }) =>
    nameOf(callee),
  )
  const collection = collectionsOf(api).usable.find(({ list }) => called.includes(list.operation.name))
  if (!collection) return undefined

  // The gateway says which keys make an id, which may have come from --id.
  const id = membersOf(constantIn(source, 'toEntity')).get('id')
  const members = allOf(id, 'MemberExpression')
  const keysOf = (node: Node): string[] =>
    node.type === 'MemberExpression' ? [...keysOf(node.object), nameOf(node) ?? ''] : []
  const named = members
    .filter((each) => !members.some(({ object }) => object === each))
    .map((each) => keysOf(each).join('.'))
  const usual = addressOf(api, collection)
  const isUsual =
    typeof usual === 'object' &&
    (named.length === 0 || named.join() === usual.parts.map(({ keys }) => keys.join('.')).join())
  const address = isUsual ? usual : addressOf(api, collection, named.join())
  return typeof address === 'string' ? undefined : { ...collection, address }
}
