import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { events } from '../events'

/** Tells the user the use case's `success`. */
export const successMiddleware = service({
  name: 'middleware.success',
  lifetime: 'scoped',
  needs: { events },
  create:
    (deps): Middleware =>
    async (call, next) => {
      const result = await next(call)
      if (call.useCase.success) deps.events.emit('success', call.useCase.success)
      return result
    },
})
