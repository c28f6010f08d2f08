import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { type AppError, type ErrorKind, UnknownOutcome } from '../errors'
import { events } from '../events'

/** Hears of failures that are not the user's doing. `source` is a use case's name, or `view`. */
export interface Reporter {
  report(error: AppError, source: string): void
}

/** Override this to connect an error tracker. Until then, only the log has such failures. */
export const reporter = service({
  name: 'reporter',
  lifetime: 'singleton',
  create: (): Reporter => ({ report: () => undefined }),
})

const reportedKinds: readonly ErrorKind[] = ['server', 'timeout', 'bad-response', 'unexpected']

/** Reports failures that are not the user's doing, and announces a 401 and an unknown outcome. */
export const serverErrorMiddleware = service({
  name: 'middleware.serverError',
  lifetime: 'scoped',
  needs: { reporter, events },
  create:
    (deps): Middleware =>
    (call, next) =>
      next(call).catch((error: AppError) => {
        if (reportedKinds.includes(error.kind)) deps.reporter.report(error, call.useCase.name)
        if (error.kind === 'unauthenticated') deps.events.emit('unauthenticated', error)
        if (error instanceof UnknownOutcome) deps.events.emit('unknown-outcome', call.useCase.name)
        throw error
      }),
})
