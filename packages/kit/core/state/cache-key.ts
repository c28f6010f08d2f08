import { hashKey, type QueryClient, type QueryFilters, type QueryKey } from '@tanstack/react-query'

declare const holds: unique symbol

/** A key under which only `Data` may be cached. A plain array fits too, and is checked against nothing. */
export type KeyOf<Data> = QueryKey & { readonly [holds]?: (data: Data) => Data }

/** A key, and the family of keys under it that hold the same type. */
export type CacheKey<Data> = KeyOf<Data> & {
  /** The key for one input, such as an id or a search. */
  readonly of: (input: unknown) => KeyOf<Data>
}

const families = new WeakMap<QueryKey, string>()

/** Names a place in the query cache. A query or a write that does not fit `Data` is a type error. */
/* @__NO_SIDE_EFFECTS__ */
export function cacheKey<Data>(...parts: readonly string[]): CacheKey<Data> {
  function inFamily(key: QueryKey): QueryKey {
    families.set(key, hashKey(parts))
    return key
  }
  // Not enumerable, or the cache would take it for a part of the key.
  return Object.defineProperty(inFamily(parts), 'of', {
    value: (input: unknown) => inFamily([...parts, input]),
  }) as CacheKey<Data>
}

/** The queries that hold the same type as this key. Others may well begin with the same parts. */
export function queriesAt(cache: QueryClient, queryKey: QueryKey): QueryFilters {
  const family = families.get(queryKey)
  if (family && 'of' in queryKey) {
    const hash = hashKey(queryKey)
    return {
      queryKey,
      predicate: (query) => query.queryHash === hash || families.get(query.queryKey) === family,
    }
  }
  // A plain key names one query if there is such a one, and otherwise all that begin with it.
  return { queryKey, exact: !!family || cache.getQueryState(queryKey) !== undefined }
}

/** Stands in the cache for an answer of undefined, which TanStack Query takes for no answer. */
export const nothing = Symbol('undefined')

/** An answer as the cache can hold it. */
export function toCached(answer: unknown): unknown {
  return answer === undefined ? nothing : answer
}

/** The answer that `toCached` was given. */
export function fromCached(data: unknown): unknown {
  return data === nothing ? undefined : data
}
