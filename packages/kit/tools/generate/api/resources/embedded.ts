import { looseKey } from '../../../../core/text/text.ts'
import type { Api, Shape } from '../description.ts'
import { collectionsOf } from './collections.ts'
import { modelOf, readable, writable } from './parts.ts'
import { isPlain, type Value, valueOf } from './value.ts'

/** One of an embedded record's own values. */
export interface Inner extends Value {
  readonly key: string
}

/** Another record, or a choice with its label, that an answer holds whole. */
export interface Embedded {
  /** As the list has it, and as one record has. */
  readonly shapes: readonly Shape[]
  readonly id: Inner | undefined
  readonly name: Inner | undefined
  /** What a request has in its place, or else what is shown. */
  readonly taken: Inner
}

const handles = ['code', 'slug', 'key', 'login', 'username', 'name', 'value']
const names = [
  'name',
  'title',
  'login',
  'username',
  'displayname',
  'display',
  'fullname',
  'label',
  'subject',
  'email',
  'slug',
  'code',
  'key',
]

/** Undefined for an object that is a part of its record. `key` and `writes` are what requests have in its place. */
export function embeddedIn(
  api: Api,
  shapes: readonly Shape[],
  key: string,
  writes: readonly Value[],
): Embedded | undefined {
  const [own = [], ...others] = shapes.map((shape) =>
    readable(api, shape)
      .filter(({ keys }) => keys.length === 1)
      .map((entry): Inner => ({ ...valueOf(api, entry, 'answer'), key: entry.key }))
      .filter((value) => isPlain(value) && !value.isMany && value.type !== 'boolean'),
  )
  const isThere = (value: Inner | undefined): boolean => !!value?.isRequired && !value.whole.isNullable
  const shared = own.flatMap((value) => {
    const twins = others.map((values) =>
      values.find((other) => other.key === value.key && other.held === value.held),
    )
    return twins.every(Boolean) ? { ...value, isRequired: [value, ...twins].every(isThere) } : []
  })
  const among = (...wanted: string[]): Inner | undefined =>
    wanted.flatMap((name) => shared.filter((value) => looseKey(value.key) === name))[0]
  const [id, name] = [among('id', 'uuid', 'pk'), among(...names)]
  const choice = among('label') && among('value')
  const [written] = writes
  const isListed = collectionsOf(api).usable.some(({ list }) =>
    shapes.some((shape) => modelOf(api, shape) === modelOf(api, list.item)),
  )

  function takenBy({ type, shape, given }: Value): Inner | undefined {
    if (type === 'object') {
      const needed = writable(api, given).filter(({ isRequired }) => isRequired)
      return isListed && name && needed.every((part) => [id?.key, name.key].includes(part.key))
        ? id
        : undefined
    }
    const spelt = shared.find(
      (value) => looseKey(key).replace(/s$/, '').endsWith(looseKey(value.key)) && value.key !== key,
    )
    return (
      choice ??
      spelt ??
      (shape.kind === 'number' || id?.shape.kind === 'text' ? id : undefined) ??
      among(...handles) ??
      id
    )
  }

  // An address with an id of its own is still a part, unless it has a name, or a list.
  const isRecord =
    (!!name && (!!id || isListed || !!among('login', 'username', 'slug'))) || (!!id && isListed)
  const taken = written ? takenBy(written) : (choice ?? (isRecord ? (name ?? id) : undefined))
  return taken && { shapes, id, name, taken }
}
