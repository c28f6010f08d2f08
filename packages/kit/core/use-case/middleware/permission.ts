import { untilAborted } from '../../browser/abort'
import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { currentUser, requirePermission } from '../current-user'

/** Refuses a user who lacks the use case's `permission`, whoever the caller is. */
export const permissionMiddleware = service({
  name: 'middleware.permission',
  lifetime: 'scoped',
  needs: { currentUser },
  create:
    (deps): Middleware =>
    async (call, next) => {
      const { permission } = call.useCase
      if (permission) requirePermission(await untilAborted(deps.currentUser.get(), call.signal), permission)
      return next(call)
    },
})
