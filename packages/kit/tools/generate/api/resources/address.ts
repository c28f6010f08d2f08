import { looseKey } from '../../../../core/text/text.ts'
import { type Api, resolved, type Shape } from '../description.ts'
import type { Need } from './call.ts'
import type { Collection, ItemPath } from './collections.ts'
import { modelOf, partsIn, readable } from './parts.ts'
import { nounOf, stemOf } from './paths.ts'
import { isPlain, type Value, valueOf } from './value.ts'

/** One of the values that say which record of a list is meant. */
export interface IdPart {
  /** Where a record has it: `['owner', 'login']`. */
  readonly keys: readonly string[]
  readonly shape: Shape
  readonly held: Value['held']
  /** Set if the record has only a link to itself, which ends in it. */
  readonly isLink: boolean
  /** The parameters that take it. */
  readonly slots: readonly string[]
}

export interface Address {
  readonly parts: readonly IdPart[]
  /** The collection's item paths that take just these parts. */
  readonly paths: readonly ItemPath[]
  /** Whether a parameter has been taken for a key of another name. */
  readonly isGuessed: boolean
}

type Place = Omit<IdPart, 'slots'>

const handles = ['slug', 'key', 'code', 'login', 'username', 'name']
const links = [['_links', 'self', 'href'], ['@id']]

const usualAddresses = new WeakMap<Collection, Address | string>()

/** How a collection's records are told apart, or the reason why that is not known. `named` is what --id says. */
export function addressOf(api: Api, collection: Collection, named?: string): Address | string {
  if (named !== undefined) return findAddress(api, collection, named)
  const usual = usualAddresses.get(collection) ?? findAddress(api, collection)
  usualAddresses.set(collection, usual)
  return usual
}

function findAddress(api: Api, { path, list, items }: Collection, named?: string): Address | string {
  const place = (keys: readonly string[]): Place | undefined => placeIn(api, list.item, keys)
  const given = named?.split(',').map((dotted) => place([dotted]) ?? place(dotted.split('.')))
  const offer = readable(api, list.item)
    .map(({ keys }) => keys)
    .filter(place)
    .map((keys) => keys.join('.'))
  if (given?.includes(undefined)) {
    return `its records have no "${named}". For --id, they have: ${offer.join(', ')}`
  }

  const read = items.map((item) => {
    const found = item.needs.map((need, at) => placeFor(api, list.item, need, at === item.needs.length - 1))
    const takesGiven =
      given?.length === found.length &&
      (item.kind !== 'home' || (!items.some(({ kind }) => kind === 'own') && item === items[0]))
    return { item, places: takesGiven ? given : found }
  })
  const [own] = read.filter(({ item }) => item.kind === 'own')
  const usual =
    firstOf(api, list.item, idKeys(nounOf(path))) ??
    linkIn(api, list.item) ??
    firstOf(api, list.item, ['sha', 'number', ...handles, 'email', 'filename', 'path'])
  const places = own?.places ?? given ?? read.find((each) => each.places.every(Boolean))?.places ?? [usual]

  const lacking = own?.item.needs[places.indexOf(undefined)]?.parameter.key
  if (own && given && own.places !== given) {
    return `its path takes ${own.item.needs.map(({ parameter }) => parameter.key).join(' and ')}, so --id needs ${own.places.length} of: ${offer.join(', ')}`
  }
  if (!places.every((each) => each !== undefined)) {
    return `${lacking ? `its records have no "${lacking}", which their path needs` : 'its records have no id'}. Name the key with --id`
  }

  const spelt = (all: readonly (Place | undefined)[]): string => JSON.stringify(all.map((each) => each?.keys))
  const paths = read.filter((each) => spelt(each.places) === spelt(places)).map(({ item }) => item)
  const [first] = paths
  const isNamed = ({ keys }: Place, at: number): boolean => {
    const parameter = looseKey(first?.needs[at]?.parameter.key ?? 'id')
    return keys.length === 1 && parameter.endsWith(looseKey(keys.join()))
  }
  return {
    parts: places.map((each, at) => ({
      ...each,
      slots: paths.flatMap(({ needs }) => needs[at]?.slot ?? []),
    })),
    paths,
    isGuessed: !given && !places.every(isNamed),
  }
}

/** Undefined if a record of this shape has no text or number there. */
export function placeIn(api: Api, record: Shape, keys: readonly string[]): Place | undefined {
  let shape: Shape | undefined = record
  for (const key of keys) {
    const outer: Shape | undefined = shape && resolved(api.models, shape)
    shape =
      outer?.kind === 'map' && key === 'self'
        ? outer.item
        : outer && partsIn(api, outer).find((part) => part.key === key && !part.isWriteOnly)?.shape
  }
  const value = shape && valueOf(api, { key: '', shape, isRequired: true }, 'answer')
  if (!value || !isPlain(value) || value.isMany || value.type === 'boolean') return undefined
  return {
    keys,
    shape: value.given,
    held: value.held,
    isLink: links.some((link) => link.join() === keys.join()),
  }
}

const idKeys = (noun: string): string[] => ['id', 'uuid', `${noun}id`, 'pk', 'uid', 'guid']

function firstOf(api: Api, record: Shape, names: readonly string[]): Place | undefined {
  const entries = readable(api, record)
  return names
    .flatMap((name) => entries.filter(({ key }) => looseKey(key) === name))
    .map(({ keys }) => placeIn(api, record, keys))
    .find(Boolean)
}

const linkIn = (api: Api, record: Shape): Place | undefined =>
  links.map((keys) => placeIn(api, record, keys)).find(Boolean)

/** What a record has for a parameter. Only the last of a path may be called after the record itself. */
function placeFor(api: Api, record: Shape, { parameter, slot }: Need, isLast: boolean): Place | undefined {
  const name = looseKey(parameter.key)
  const isNumber = parameter.shape.kind === 'number'
  const among = (...names: string[]): Place | undefined => firstOf(api, record, names)

  const outer = readable(api, record).find(
    ({ key }) => looseKey(key) === name || `${looseKey(key)}id` === name,
  )
  const isById = isNumber || name.endsWith('id')
  const inner = outer && firstOf(api, outer.shape, isById ? ['id'] : [...handles, 'id'])
  const exact = among(name) ?? (inner && { ...inner, keys: [...outer.keys, ...inner.keys] })
  if (!isLast) return exact

  const noun = nounOf(slot)
  const subject = name.replace(/(id|name|slug|key|code|number|uuid)$/, '')
  const isOwn = [noun, stemOf(modelOf(api, record) ?? '')].some(
    (word) => word && (word.includes(subject) || subject.includes(word)),
  )
  const endings = readable(api, record)
    .map(({ key }) => looseKey(key))
    .filter((key) => key.length > 1 && name.endsWith(key))
  const spelt = among(name) ?? among(...endings.toSorted((a, b) => b.length - a.length))
  if (spelt) return spelt
  if (/^(index|number|num|no)$|number$/.test(name)) return among('number', 'iid', 'index', 'id')
  if (isNumber || /(id|pk)$/.test(name)) return among(...idKeys(noun)) ?? linkIn(api, record)
  if (!isOwn && !/name|slug|user|login/.test(name)) return exact

  // A parameter that is only called after the record, as in /orgs/{org}, takes a text.
  const id = among(...idKeys(noun))
  const isText = id && resolved(api.models, id.shape).kind === 'text'
  const byName = name.endsWith('name')
    ? ['login', 'username', 'name', `${noun}name`]
    : [...handles, `${noun}name`]
  return (
    (isText && subject === name ? id : undefined) ?? among(...byName, 'title') ?? id ?? linkIn(api, record)
  )
}
