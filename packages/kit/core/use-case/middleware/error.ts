import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { type AppError, isCancelled, UnknownOutcome } from '../errors'
import { type Events, events } from '../events'

/** A title such as "The order was not deleted" is left out where nobody knows that. */
export function tellFailure(bus: Events, title: string | undefined, error: AppError): void {
  bus.emit('failure', { title: error instanceof UnknownOutcome ? undefined : title, error })
}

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
        if (!silentError && !isCancelled(error)) tellFailure(deps.events, failure, error)
        throw error
      }),
})
