import type { WithId } from '../gateway/resource'
import type { HttpAnswer } from '../http/client'
import type { Abilities, Ask, Narrowing } from './asks'
import type { Change } from './change'

/** One request for a list. It holds only what the server has been said to be able to do. */
export interface ListRequest extends Narrowing {
  /** `page` counts from 1, or as the server does if `can` has `firstPage`, and `offset` from 0. */
  readonly page: number
  readonly size: number
  readonly offset: number
  readonly cursor: string | undefined
  /** One of `otherWays`, if the server has ignored the usual way to ask for a page. */
  readonly way?: string
  readonly signal: AbortSignal | undefined
}

/** What an answer says about a list. Give what the server gives. */
export interface ListAnswer<Model> {
  readonly items: readonly Model[] | null | undefined
  readonly total?: number | string | null
  readonly pageCount?: number | string | null
  /** Null on the last page. Otherwise, if the server pages by cursor, the next one, or a URL with it. */
  readonly next?: string | number | null
  /** The next request's cursor, for a server that turns out to page by one, whatever `can` says. */
  readonly cursor?: string
}

export interface Listing<Model> {
  /** What to ask of the server. The rest is done here, on all the records. */
  readonly can?: Abilities
  readonly list: (request: ListRequest) => Promise<ListAnswer<Model>>
  /** Names for other ways to ask for a page, which are tried if the second page repeats the first. */
  readonly otherWays?: readonly string[]
  /** The style to name if the list is not where, or not paged as, it was expected. */
  readonly suspect?: { readonly name: string }
}

/** The few plain calls that the engine makes. A style and a document are two ways to write them. */
export interface Calls<Model, Fields> extends Listing<NoInfer<Model>> {
  /** Resources with one name take turns to write a record. */
  readonly name?: string
  readonly toEntity: (model: Model) => WithId<Fields> | Promise<WithId<Fields>>
  /** The server's key for a field, where that is more than another spelling of its name. */
  readonly keyOf?: (field: string) => string
  /** For the developer: the request that the server did not honour, and what to add to it. */
  readonly explain?: (ask: Ask) => { readonly request: string; readonly advice?: string }
  /** Without it, a record is looked for in the list. */
  readonly get?: (id: string, signal?: AbortSignal) => Promise<HttpAnswer<NoInfer<Model>>>
  readonly create?: (fields: Fields) => Promise<string | undefined>
  // In a `NoInfer`, a union of models would have only the keys that all its members have.
  readonly update?: (change: Change<Model, Fields>) => Promise<unknown>
  readonly delete?: (id: string) => Promise<unknown>
}

/** How each part of a resource is done with an API's operations. Leave out what the API does not offer. */
export interface Operations<Model, Fields> extends Calls<Model, Fields> {
  readonly toEntity: (model: Model) => WithId<Fields>
}
