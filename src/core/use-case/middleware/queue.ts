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
      return queue
        ? untilAborted(
            tasks.run(queue, () => next(call)),
            call.signal,
          )
        : next(call)
    },
})
