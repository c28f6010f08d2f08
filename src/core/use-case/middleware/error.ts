import { service } from '../../di/service'
import type { Middleware } from '../chain'
import type { AppError } from '../errors'
import { events } from '../events'

/** Tells the user of a failure, unless `silentError`, and throws on. */
export const errorMiddleware = service({
  name: 'middleware.error',
  lifetime: 'scoped',
  needs: { events },
  create:
    (deps): Middleware =>
    (call, next) =>
      next(call).catch((error: AppError) => {
        const { silentError, failure } = call.useCase
        if (!silentError && error.kind !== 'cancelled') deps.events.emit('failure', { title: failure, error })
        throw error
      }),
})
