import { looseKey } from '../../../../core/text/text.ts'
import { type Api, type Operation, resolved, type Shape } from '../description.ts'
import { type Address, placeIn } from './address.ts'
import { bodyOf, type Call, callOf, type Holder, holderOf } from './call.ts'
import { type Collection, collectionsOf, isViewOf } from './collections.ts'
import type { Listing } from './listing.ts'
import { partsIn, readable, writable } from './parts.ts'
import { nounOf, patternOf } from './paths.ts'

/** A write, and where its body and its answer hold the record. */
export interface Write extends Call {
  readonly body: Holder
  readonly answer: Holder | undefined
  /** Set for a create at the new record's own path. */
  readonly isNamedInPath?: boolean
}

/** The operations on one collection of records. */
export interface Routes {
  readonly path: string
  readonly address: Address
  /** The patterns of the item paths at which its records may be changed. */
  readonly ownPatterns: readonly string[]
  readonly list: Listing
  readonly get?: Call & { readonly answer: Holder }
  readonly create?: Write
  readonly update?: Write
  readonly delete?: Call
}

/** By operation, why it is not used. */
export type Reasons = Map<Operation, string>

/** The call, or the reason why it cannot be made on one of these records. `params` are the names that --param has. */
export function callFor(
  api: Api,
  { list, address }: Pick<Routes, 'list' | 'address'>,
  operation: Operation,
  params: readonly string[],
): Call | string {
  const call = callOf(api, operation)
  const slots = [...list.needs.map(({ slot }) => slot), ...address.parts.flatMap((part) => part.slots)]
  const open = call.needs.find(
    ({ slot, parameter }) => !slots.includes(slot) && !params.includes(parameter.key),
  )
  return open ? `it needs "${open.parameter.key}". Give that with --param ${open.parameter.key}=…` : call
}

export function routesOf(
  api: Api,
  { path, list }: Collection,
  address: Address,
  params: readonly string[],
  reasons: Reasons,
): Routes {
  const { at } = collectionsOf(api)
  const base = patternOf(path)
  const keys = partsIn(api, list.item).map(({ key }) => key)

  /** The first of these operations that `make` can make something of. It gives the reason where it cannot. */
  function first<Made>(
    patterns: readonly string[],
    methods: readonly string[],
    make: (call: Call) => Made | string,
  ): Made | undefined {
    const operations = methods.flatMap((method) =>
      patterns.flatMap((pattern) => at.get(pattern) ?? []).filter((each) => each.method === method),
    )
    for (const operation of operations) {
      const call = callFor(api, { list, address }, operation, params)
      const made = typeof call === 'string' ? call : make(call)
      if (typeof made !== 'string') return made
      reasons.set(operation, made)
    }
    return undefined
  }

  function answerOf({ operation: { answer } }: Call): Holder | undefined {
    const holder = holderOf(api, answer.shape, keys)
    return holder && address.parts.every((part) => placeIn(api, holder.shape, part.keys)?.held === part.held)
      ? holder
      : undefined
  }

  const patternsOf = (...kinds: string[]): string[] =>
    address.paths.filter(({ kind }) => kinds.includes(kind)).map(({ pattern }) => pattern)
  const get = first(patternsOf('own', 'home'), ['get'], (call) => {
    const answer = answerOf(call)
    return answer
      ? { ...call, answer }
      : 'its answer is not one of these records, so they are looked for in the list'
  })
  const allKeys = [list.item, get?.answer.shape ?? list.item].flatMap((shape) =>
    readable(api, shape).map(({ key }) => key),
  )

  function write(call: Call): Write | string {
    const [whole, answer] = [bodyOf(api, call.operation), answerOf(call)]
    if (!whole) return 'its body is no object with fixed fields'
    const body = holderOf(api, whole, allKeys) ?? (answer && { shape: whole })
    if (!body || resolved(api.models, body.shape).kind !== 'object') {
      return 'its body has none of the fields of these records'
    }
    const beside =
      body.envelope && writable(api, whole).find(({ key, isRequired }) => isRequired && key !== body.envelope)
    return beside ? `it needs "${beside.key}" beside the record` : { ...call, body, answer }
  }
  const isMostlyRecord = (shape: Shape): boolean => {
    const own = writable(api, shape).map(({ key }) => looseKey(key))
    return own.filter((key) => allKeys.some((other) => looseKey(other) === key)).length * 2 > own.length
  }

  const posted = first([base], ['post'], write)
  // To delete one of a user's followers at /users/{name} would delete that user. So the operations at a record's
  // home count only for the list that makes such records, or for a view such as /articles/feed.
  const isMadeHere = (home: string): boolean =>
    (!!posted?.answer && nounOf(home) === nounOf(base)) || isViewOf(home, base)
  const [writtenAt] = [...patternsOf('own'), ...patternsOf('home').filter(isMadeHere)]
  const ownPatterns = [...(writtenAt ? [writtenAt] : []), ...patternsOf('start')]

  // Some APIs take a PUT on the collection, with the id in the body. A few create with that, and edit with POST.
  const put = first([base], ['put'], write)
  const edit = (call: Call): Write | string => {
    const made = write(call)
    return typeof made === 'object' &&
      (call.operation.answer.status === 201 || !isMostlyRecord(made.body.shape))
      ? 'it is no edit of a record'
      : made
  }
  const update =
    first(ownPatterns, ['patch', 'put'], write) ?? (posted && put) ?? first(ownPatterns, ['post'], edit)

  /** As PUT /teams/{id}/members/{username} adds a member. One that is also the edit would replace a record. */
  function named(call: Call): Write | string {
    const [part, other] = address.parts
    const whole = call.operation.body
      ? bodyOf(api, call.operation)
      : ({ kind: 'object', properties: [], isOpen: false } as const)
    if (
      call.operation === update?.operation ||
      (call.operation.method === 'post' && !/^(201|204)$/.test(String(call.operation.answer.status)))
    ) {
      return 'it makes no record'
    }
    if (!whole) return 'its body is no object with fixed fields'
    if (other || part?.keys.length !== 1 || resolved(api.models, part.shape).kind !== 'text') {
      return 'it makes a record whose id is in its path, and is no name that a person could type'
    }
    return { ...call, body: { shape: whole }, answer: undefined, isNamedInPath: true }
  }
  const create =
    posted ??
    (update || put?.operation.answer.status === 201 ? put : undefined) ??
    first(patternsOf('own'), ['post', 'put'], named)

  return {
    path,
    address,
    ownPatterns,
    list,
    get,
    create,
    update: update ?? (create?.operation === put?.operation ? undefined : put),
    delete: first(ownPatterns, ['delete'], (call) =>
      call.operation.body?.isRequired ? 'it needs a body' : call,
    ),
  }
}
