import { untilAborted } from '../../browser/abort'
import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { taskQueue } from '../task-queue'

/** Runs calls with the same `queue` one at a time, in order. A cancelled call never starts. */
export const queueMiddleware = service({
  name: 'middleware.queue',
  lifetime: 'scoped',
  needs: { tasks: taskQueue },
  create:
    ({ tasks }): Middleware =>
    (call, next) => {
      const { queue } = call.useCase
      if (!queue) return next(call)

      let hasStarted = false
      const result = tasks.run(queue, () => {
        hasStarted = true
        return next(call)
      })
      // Once it has started, only the call itself knows whether it was stopped in time.
      return untilAborted(result, call.signal).catch((error: unknown) =>
        hasStarted ? result : Promise.reject(error),
      )
    },
})
