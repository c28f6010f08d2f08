import { CancelledError } from '@tanstack/react-query'
import { eitherSignal, untilAborted } from '../browser/abort'
import { currentScope } from '../di/container'
import { type Needs, service } from '../di/service'
import { fromCached, type KeyOf, toCached } from '../state/cache-key'
import { queryClient } from '../state/query-client'
import type { Middleware } from './chain'
import { AppError } from './errors'
import type { Schema } from './schema'
import type { Definition, Query, Raw } from './use-case'

/** Answers a query from the `QueryClient` while it is fresh, and fills it otherwise. */
const throughCache = service({
  name: 'queryCache',
  lifetime: 'scoped',
  needs: { cache: queryClient, scope: currentScope },
  create:
    ({ cache, scope }): Middleware =>
    async (call, next) => {
      const { key, staleTime } = call.useCase
      if (!key) return next(call)

      const queryKey = key(call.input as never)
      const answersSoFar = (): number | undefined => cache.getQueryState(queryKey)?.dataUpdateCount

      // The cache ends a request when its last page unmounts, and hands on an error or the old data.
      for (;;) {
        const before = answersSoFar()
        const answer = cache.query({
          queryKey,
          // Other callers may share this request, so this caller's signal must not end it.
          queryFn: ({ signal }) =>
            next({ ...call, signal: eitherSignal(scope.signal, signal) }).then(toCached),
          ...(staleTime !== undefined && { staleTime }),
        })
        const isCached = cache.getQueryState(queryKey)?.fetchStatus === 'idle'
        try {
          const data = await untilAborted(answer, call.signal)
          if (isCached || call.isPrefetch || answersSoFar() !== before) return fromCached(data)
        } catch (error) {
          if (!(error instanceof CancelledError)) throw error
          if (call.isPrefetch) throw new AppError('cancelled')
        }
        call.signal.throwIfAborted()
      }
    },
})

/** Defines a use case that reads. */
/* @__NO_SIDE_EFFECTS__ */
export function query<N extends Needs, Output, S extends Schema = Schema<void>>(
  definition: Definition<N, S, Output> & { readonly key: (input: Raw<S>) => KeyOf<Output> },
): Query<Raw<S>, Output> {
  return { ...definition, kind: 'query', cache: throughCache }
}
