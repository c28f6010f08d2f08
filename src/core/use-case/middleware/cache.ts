import { CancelledError } from '@tanstack/react-query'
import { eitherSignal, untilAborted } from '../../browser/abort'
import { currentScope } from '../../di/container'
import { service } from '../../di/service'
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
    (call, next) => {
      const { key, staleTime } = call.useCase
      if (!key || call.fromCache) return next(call)

      const answer = cache.query({
        queryKey: key(call.input as never),
        // Other callers may share this request, so this caller's signal must not end it.
        queryFn: ({ signal }) => next({ ...call, signal: eitherSignal(scope.signal, signal) }),
        ...(staleTime !== undefined && { staleTime }),
      })
      return untilAborted(answer, call.signal).catch((error: unknown) => {
        throw error instanceof CancelledError ? new AppError('cancelled') : error
      })
    },
})
