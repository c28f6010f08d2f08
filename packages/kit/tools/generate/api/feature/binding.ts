import { printable } from '../../code.ts'
import type { Api } from '../description.ts'
import type { Resource } from '../resources/find.ts'
import { nounOf, patternOf, stemOf } from '../resources/paths.ts'
import type { Binding } from './call-code.ts'
import { type KnownFeature, partsOf } from './project.ts'

/** Reads each `--param name=value`. */
export function parseParams(given: readonly string[]): Map<string, string> {
  const params = new Map<string, string>()
  for (const text of given) {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? []
    if (!name || !value) throw new Error(printable(`--param is "${text}", but must be like realm=shop.`))
    if (params.has(name)) throw new Error(printable(`--param names ${name} twice.`))
    params.set(name, value)
  }
  return params
}

/** Says where each thing that a resource's list needs comes from: its parent's id, or --param. */
export function bindingOf(
  api: Api,
  resource: Resource,
  params: ReadonlyMap<string, string>,
  parent: KnownFeature | undefined,
  features: readonly KnownFeature[],
): Binding & { readonly isNested: boolean } {
  const { list, path, address, get, create, update, actions } = resource
  const needed = [list, get, create, update, resource.delete, ...actions].flatMap((call) => call?.needs ?? [])
  const names = [
    ...new Set(
      needed
        .filter(({ slot }) => !address.parts.some(({ slots }) => slots.includes(slot)))
        .map(({ parameter }) => parameter.key),
    ),
  ]
  const stray = [...params.keys()].find((name) => !names.includes(name))
  if (stray) {
    refuse(
      `${path} has no parameter "${stray}" that must be given. ${names.length > 0 ? `It has: ${names.join(', ')}.` : 'It has none.'}`,
    )
  }

  const fixed = new Map(
    needed
      .filter(({ parameter }) => params.has(parameter.key))
      .map(({ slot, parameter }) => [slot, parameter.key]),
  )
  const open = list.needs.filter(({ slot }) => !fixed.has(slot))
  const parts = parent ? partsOf(parent) : []
  const lacking = open.filter(({ slot }) => !parts.some((slots) => slots.includes(slot)))
  const isUnknown = !!parent && open.length > 0 && !open.some(({ slot }) => parts.at(-1)?.includes(slot))
  // A parent that the paths do not show as one gives the last thing that is needed, if that has its name.
  const { slot: lastSlot = '', parameter: lastParameter } = lacking.at(-1) ?? {}
  const called = [nounOf(lastSlot), stemOf(lastParameter?.key.replace(/_?id$/i, '') ?? '')]
  const mayGive =
    !parent?.resource ||
    (parent.resource.address.parts.length === 1 && called.includes(nounOf(parent.resource.path)))
  const last = isUnknown && mayGive ? lacking.pop() : undefined

  if (lacking.length > 0 || (isUnknown && !last)) {
    const keys = (isUnknown && !last ? open : last ? [...lacking, last] : lacking).map(
      (need) => need.parameter.key,
    )
    const [fitting] = features
      .filter(
        (each) =>
          each !== parent &&
          each.hasPages &&
          partsOf(each)
            .at(-1)
            ?.some((slot) => patternOf(path).startsWith(slot)),
      )
      .toSorted((a, b) => partsOf(b).length - partsOf(a).length)
    const asParent = `--parent ${fitting?.feature ?? '<the feature whose records these lie under>'}`
    refuse(
      `${path} needs ${keys.join(' and ')}${isUnknown && !last ? `, and does not lie under ${parent.feature}` : ''}. Add ${asParent}, or give a fixed value with ${keys.map((key) => `--param ${key}=…`).join(' ')}.`,
    )
  }
  const isNested = open.length > 0
  const outer = last ? [...parts.slice(0, -1), [last.slot]] : parts
  return {
    api,
    fixed,
    isNested,
    parts: [...(isNested ? outer : []), ...address.parts.map(({ slots }) => slots)],
  }
}

function refuse(message: string): never {
  throw new Error(printable(message))
}
