import { type Middleware, service, untilAborted } from '#core'
import { recheckStore } from './recheck.store'

/**
 * Holds a command back while the session is being checked again. Someone else may have signed in on the server's
 * own page, and the check then ends this scope: what one user asked for is never done as another.
 */
export const sameUserMiddleware = service({
  name: 'middleware.sameUser',
  lifetime: 'scoped',
  needs: { recheck: recheckStore },
  create:
    ({ recheck }): Middleware =>
    async (call, next) => {
      const { underWay } = recheck.getState()
      const { kind, name } = call.useCase
      if (underWay && kind === 'command' && !name.startsWith('auth.')) {
        await untilAborted(underWay, call.signal)
      }
      return next(call)
    },
})
