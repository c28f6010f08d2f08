import type { MiddlewareHandler } from 'hono'
import { sampleSize } from '../../tools/generate/samples/values.ts'

/** A record under the API's own keys, and the path of the list that it was made in. A sample's is in every list. */
export interface Stored {
  record: Readonly<Record<string, unknown>>
  readonly madeIn?: string
}

/** The records of one example API. Lists that lead to the same records, as /repos and /user/repos do, share a pool. */
export interface Pools {
  /** By the path of their records, and then by a record's address. */
  readonly byPath: Map<string, Map<string, Stored>>
  /** Each record that a request has made, as a slot and a value. It starts with no children. */
  readonly made: Set<string>
  /** The paths of those that have been listed, or added to. */
  readonly inUse: Set<string>
  lastId: number
}

declare module 'hono' {
  interface ContextVariableMap {
    pools?: Pools
    /** Set once a resource of the document has taken the request. */
    isDocumented?: true
  }
}

export const noPools = (): Pools => ({
  byPath: new Map(),
  made: new Set(),
  inUse: new Set(),
  lastId: sampleSize,
})

export function sharePools(): MiddlewareHandler {
  const pools = noPools()
  return (c, next) => (c.set('pools', pools), next())
}
