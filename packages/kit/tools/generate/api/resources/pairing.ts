import { looseKey } from '../../../../core/text/text.ts'
import { literal } from '../../code.ts'
import { type Api, type Property, resolved, type Shape } from '../description.ts'
import { isScalar } from './call.ts'
import { type Embedded, embeddedIn } from './embedded.ts'
import { type Entry, readable, writable } from './parts.ts'
import { stemOf } from './paths.ts'
import { areAlike, isPlain, type Value, valueOf } from './value.ts'

/** A value in an answer. With `embedded`, its type is that of the value that is taken from there. */
export interface Read extends Value {
  readonly keys: readonly string[]
  readonly isListed: boolean
  readonly embedded?: Embedded
}

/** One thing that becomes a field, and what it is in each of the places that have it. */
export interface Mapped {
  /** As a request has it, if one does. */
  readonly key: string
  readonly read?: Read
  readonly create?: Value
  readonly update?: Value
  /** An object's. */
  readonly parts?: Pairing
}

export type Verb = 'create' | 'update'

export interface Pairing {
  readonly mapped: readonly Mapped[]
  /** The code of a value for each key that a request must have, and no person gives. */
  readonly fillers: Readonly<Record<Verb, readonly { readonly key: string; readonly code: string }[]>>
  /** By dotted key, what is not drawn or not edited, and why. */
  readonly leftOut: readonly { readonly key: string; readonly reason: string }[]
}

/** What each place has of one object. */
export interface Sides extends Readonly<Record<Verb, readonly Property[]>> {
  readonly whole: readonly Entry[]
  readonly listed: readonly Entry[]
  /** Set if the list's model may have any other key, so that nothing can be told from its having one. */
  readonly isListOpen?: boolean
}

const verbs = ['create', 'update'] as const
const mostDepth = 2
const mostParts = 25

/** Joins what answers and requests hold. `outer` are the objects that this one lies in. */
export function pairingOf(api: Api, sides: Sides, outer: readonly Value[] = []): Pairing {
  const { whole, listed } = sides
  const leftOut: Pairing['leftOut'][number][] = []
  const leave = (key: string, reason: string): never[] => (leftOut.push({ key, reason }), [])
  const written = [...new Set(verbs.flatMap((verb) => sides[verb].map(({ key }) => key)))]

  /** `maker_id` is what a request has for `maker`, and `tag_ids` for `tags`. */
  function counterpartOf(key: string): Entry | undefined {
    const free = whole.filter((entry) => !written.includes(entry.key))
    const isRecord = (entry: Entry): boolean => valueOf(api, entry, 'answer').type === 'object'
    return (
      whole.find((entry) => entry.key === key) ??
      free.find((entry) => looseKey(entry.key) === looseKey(key)) ??
      free.find(
        (entry) =>
          isRecord(entry) &&
          new RegExp(`^${stemOf(entry.key)}s?(id|uuid|slug|code|name)s?$`).test(looseKey(key)),
      )
    )
  }

  /** The reason, if it cannot be read. */
  function readOf(entry: Entry, key: string, writes: readonly Value[]): Read | string {
    const inList = listed.find((each) => each.keys.join() === entry.keys.join())
    const [value, other] = [entry, inList ?? entry].map((each) => valueOf(api, each, 'answer')) as [
      Value,
      Value,
    ]
    if (!inList && (outer.length > 0 || sides.isListOpen || entry.keys.length > 1)) {
      return 'only some answers have it'
    }
    const isRequired = [value, other].every((each) => each.isRequired && !each.whole.isNullable) && !!inList
    const place = {
      keys: entry.keys,
      isListed: !!inList,
      isRequired,
      isMany: value.isMany,
      whole: value.whole,
    }

    if (value.isMany === other.isMany && value.type === 'object' && other.type === 'object') {
      const isPart = outer.length > 0 && writes.some((each) => !isPlain(each))
      const embedded = isPart ? undefined : embeddedIn(api, [other.given, value.given], key, writes)
      if (embedded) {
        return { ...embedded.taken, ...place, isRequired: isRequired && embedded.taken.isRequired, embedded }
      }
    }
    if (areAlike(value, other)) {
      return { ...value, ...place, held: value.held === other.held ? value.held : 'mixed' }
    }
    return 'the list has it in another form than one record'
  }

  /** The same object with its parts, and without each write that would not work. */
  function withParts(field: Mapped, entry: Entry | undefined): Mapped[] {
    const { key, read, create, update } = field
    const value = read ?? create ?? update
    const isInRows = !!(create ?? update) && outer.some(({ isMany }) => isMany)
    if (value?.type === 'map' && isInRows) return leave(key, 'it lies too deep')
    if (!value || value.type !== 'object' || read?.embedded) return [field]
    if (outer.length >= mostDepth || (value.isMany && isInRows)) {
      return leave(key, 'it lies too deep')
    }
    if (
      outer.some(
        ({ given }) => given.kind === 'ref' && value.given.kind === 'ref' && given.name === value.given.name,
      )
    ) {
      return leave(key, 'it holds more of its own kind')
    }

    const inList = read && listed.find((each) => each.key === entry?.key)
    const inner = {
      whole: read ? readable(api, read.given) : [],
      listed: read ? readable(api, inList ? valueOf(api, inList, 'answer').given : read.given) : [],
      create: writable(api, create?.given),
      update: writable(api, update?.given),
    }
    const parts = pairingOf(api, inner, [...outer, value])
    if (parts.mapped.length > mostParts && !create?.isRequired) {
      return leave(key, `it has over ${mostParts} parts`)
    }
    const isWritten = (verb: Verb, part: string): boolean =>
      parts.mapped.some((each) => each.key === part && each[verb]) ||
      parts.fillers[verb].some((filler) => filler.key === part)
    const [unfilled, lost] = verbs.map((verb) =>
      inner[verb].find(
        (part) =>
          !isWritten(verb, part.key) &&
          (part.isRequired ||
            part.key in Object.prototype ||
            (verb === 'update' && inner.whole.some((each) => each.key === part.key))),
      ),
    )
    const [isCreated, isUpdated] = verbs.map((verb) =>
      parts.mapped.some((part) => part[verb] && part.key !== 'id'),
    )
    if ((create && (unfilled || !isCreated)) || (update && (lost || !isUpdated))) {
      const dropped = update && (lost || !isUpdated) ? 'update' : 'create'
      const part = (dropped === 'update' ? lost : unfilled)?.key
      leave(
        key,
        `${dropped === 'update' ? 'an edit' : 'a new record'} cannot set it, as no control fits ${part ? `its "${part}"` : 'its parts'}`,
      )
      return withParts({ ...field, [dropped]: undefined }, entry).filter(
        (rest) => rest.read ?? rest.create ?? rest.update,
      )
    }
    for (const part of parts.leftOut) leave(`${key}.${part.key}`, part.reason)
    return parts.mapped.length > 0 ? [{ ...field, parts }] : leave(key, 'none of its parts can be shown')
  }

  function writeOf(verb: Verb, key: string, entry: Entry | undefined): Value | undefined {
    const property = sides[verb].find((each) => each.key === key)
    const value = property && valueOf(api, property, 'request')
    // What takes any value takes the kind that it gives.
    const given = entry && value?.shape.kind === 'unknown' ? valueOf(api, entry, 'request') : undefined
    if (value && given && isPlain(given)) return { ...given, isRequired: value.isRequired }
    if (value?.type !== 'file') return value?.whole.kind === 'constant' ? undefined : value
    if (verb === 'create' && !value.isMany && outer.length === 0) return value
    leave(key, verb === 'create' ? 'only a single file can be sent' : 'a file is sent only with a new record')
    return undefined
  }

  function fieldsFor(key: string, entry: Entry | undefined): Mapped[] {
    if (/^(_links|_embedded|links|@\w+)$/.test(key)) return leave(key, 'it is meant for programs')
    const writes = verbs.map((verb) => writeOf(verb, key, entry))
    const found =
      entry &&
      readOf(
        entry,
        key,
        writes.filter((value) => value !== undefined),
      )
    if (typeof found === 'string') leave(entry?.key ?? key, found)
    const read = typeof found === 'object' ? found : undefined

    const isRecord = (value: Value, { isMany }: Read, { shapes, taken, id }: Embedded): boolean =>
      value.type === 'object' &&
      value.isMany === isMany &&
      taken === id &&
      outer.length === 0 &&
      !!embeddedIn(api, shapes, key, [value])
    const fits = (value: Value): boolean =>
      !read ||
      (read.embedded && !isPlain(value) ? isRecord(value, read, read.embedded) : areAlike(read, value))
    const [create, update] = writes.map((value) => (value && fits(value) ? value : undefined))
    const isSplit = !read && create && update && !areAlike(create, update)
    if (writes[1] && (!update || isSplit)) leave(key, 'an edit takes it in another form than it comes in')
    if (read?.type === 'json' && !create && !update) leave(key, 'it has no fixed shape')

    const joined = {
      key: create || update ? key : (entry?.key ?? key),
      read,
      create,
      update: isSplit ? undefined : update,
    }
    const isDrawn = create ?? update ?? (read && read.type !== 'json')
    return [
      ...(isDrawn ? withParts(joined, entry) : []),
      ...(writes[0] && !create ? withParts({ key, create: writes[0] }, undefined) : []),
    ]
  }

  const claimed = new Map<Entry, string>()
  for (const key of written) {
    const entry = counterpartOf(key)
    if (entry && !claimed.has(entry)) claimed.set(entry, key)
  }
  const mapped = [
    ...whole.flatMap((entry) => fieldsFor(claimed.get(entry) ?? entry.key, entry)),
    ...written
      .filter((key) => ![...claimed.values()].includes(key))
      .flatMap((key) => fieldsFor(key, undefined)),
  ]
  for (const { key } of listed) {
    if (!whole.some((entry) => entry.key === key)) leave(key, 'the list has it, and one record does not')
  }

  const lacking = (verb: Verb): Property[] =>
    sides[verb].filter(
      ({ key, isRequired }) =>
        (isRequired || key in Object.prototype) && !mapped.some((field) => field.key === key && field[verb]),
    )
  const fillersFor = (verb: Verb): Pairing['fillers'][Verb] =>
    lacking(verb)
      // An object that lacks an optional "constructor" would have the one that it inherits.
      .map(({ key, shape, isRequired }) => ({
        key,
        code: isRequired
          ? fillerFor(resolved(api.models, shape), verb)
          : verb === 'create'
            ? 'undefined'
            : '',
      }))
      .filter(({ code }) => code)
  return { mapped, leftOut, fillers: { create: fillersFor('create'), update: fillersFor('update') } }
}

/** In an edit, any but a constant would replace what is there. */
function fillerFor(shape: Shape, verb: Verb): string {
  if (shape.kind === 'constant') return literal(shape.value)
  if (verb === 'update') return ''
  if (shape.kind === 'list' && !shape.limits?.minItems) return '[]'
  if (shape.isNullable) return 'null'
  const mayBeEmpty =
    shape.kind === 'object' &&
    shape.properties.every(({ isRequired, isReadOnly }) => !isRequired || isReadOnly)
  return mayBeEmpty ? '{}' : isScalar(shape.default) && shape.kind !== 'number' ? literal(shape.default) : ''
}
