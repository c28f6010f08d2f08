import { CancelledError } from '@tanstack/react-query'
import { eitherSignal, untilAborted } from '../../browser/abort'
import { currentScope } from '../../di/container'
import { service } from '../../di/service'
import { fromCached, toCached } from '../../state/cache-key'
import { queryClient } from '../../state/query-client'
import type { Middleware } from '../chain'
import { AppError } from '../errors'

/** Answers a query from the `QueryClient` while it is fresh, and fills it otherwise. */
export const cacheMiddleware = service({
  name: 'middleware.cache',
  lifetime: 'scoped',
  needs: { cache: queryClient, scope: currentScope },
  create:
    ({ cache, scope }): Middleware =>
    async (call, next) => {
      const { key, staleTime } = call.useCase
      if (!key || call.fromCache) return next(call)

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
