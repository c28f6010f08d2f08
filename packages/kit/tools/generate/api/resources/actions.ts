import { wordsOf } from '../../../../core/text/text.ts'
import { type Api, type Operation, resolved, unknownShape } from '../description.ts'
import { wordsIn } from '../read/identifiers.ts'
import { bodyOf, type Call } from './call.ts'
import { collectionsOf } from './collections.ts'
import { type Pairing, pairingOf } from './pairing.ts'
import { writable } from './parts.ts'
import { patternOf } from './paths.ts'
import { callFor, type Reasons, type Routes } from './routes.ts'

/** Something that is done to one record, such as POST /tasks/{id}/finish. What its body has is under `create`. */
export interface Action extends Call, Pairing {
  /** "finish", or "remove lock" for a DELETE. */
  readonly words: string
  readonly label: string
  /** With no fields, it is an empty object. */
  readonly hasBody: boolean
}

export function actionsOf(api: Api, routes: Routes, params: readonly string[], reasons: Reasons): Action[] {
  const lists = collectionsOf(api).usable.map(({ path }) => patternOf(path))
  const used = [routes.get, routes.create, routes.update, routes.delete].map((call) => call?.operation)

  /** What follows the record in an operation's path, unless that belongs to a list of its own. */
  function tailOf({ path, method, answer }: Operation): string | undefined {
    const pattern = patternOf(path)
    const item = routes.ownPatterns.find(
      (own) => pattern.startsWith(own) && /^([/:][^{}]+)?$/.test(pattern.slice(own.length)),
    )
    if (
      item === undefined ||
      method === 'get' ||
      lists.some((list) => list.length > item.length && `${pattern}/`.startsWith(`${list}/`))
    ) {
      return undefined
    }
    return pattern === item && (method !== 'post' || answer.status === 201)
      ? undefined
      : pattern.slice(item.length)
  }

  function actionOf(operation: Operation, tail: string): Action | string {
    const call = callFor(api, routes, operation, params)
    if (typeof call === 'string') return call
    const body = bodyOf(api, operation)
    const { kind } = resolved(api.models, operation.body?.shape ?? unknownShape)
    if (!body && kind !== 'unknown' && kind !== 'map') return 'its body is no object with fixed fields'

    const create = writable(api, body)
    const pairing = pairingOf(api, { whole: [], listed: [], create, update: [] })
    const set = [...pairing.mapped, ...pairing.fillers.create].map(({ key }) => key)
    const unfilled = create.find(({ key, isRequired }) => isRequired && !set.includes(key))
    if (unfilled) return `it must have "${unfilled.key}", which no control fits`

    const said = wordsOf(wordsIn(tail || operation.name).join(' '))
      .toLowerCase()
      .replace(/^(?![a-z])/, 'run ')
      .trim()
    const words =
      operation.method === 'delete' && !/delete|remove|cancel/.test(said) ? `remove ${said}` : said
    const summary = operation.summary.replace(/\.$/, '')
    const isBrief = /^[\p{L}\p{N}][\p{L}\p{N} -]{0,27}$/u.test(summary)
    return {
      ...call,
      ...pairing,
      words,
      label: wordsOf(isBrief ? summary : words),
      hasBody: !!body || !!operation.body?.isRequired,
    }
  }

  return api.operations.flatMap((operation) => {
    const tail = used.includes(operation) ? undefined : tailOf(operation)
    const action = tail === undefined ? [] : actionOf(operation, tail)
    if (typeof action !== 'string') return action
    reasons.set(operation, action)
    return []
  })
}
