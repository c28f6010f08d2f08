import { currentScope } from '../../di/container'
import { service } from '../../di/service'
import type { Middleware } from '../chain'

/** Answers a query from the cache while it is fresh. The query brings the cache, so a page without one loads none. */
export const cacheMiddleware = service({
  name: 'middleware.cache',
  lifetime: 'scoped',
  needs: { scope: currentScope },
  create:
    ({ scope }): Middleware =>
    async (call, next) => {
      const { cache } = call.useCase
      return cache && !call.fromCache ? (await scope.resolve(cache))(call, next) : next(call)
    },
})
