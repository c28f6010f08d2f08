import { service } from '../../di/service'
import type { Middleware } from '../chain'

/** Puts a `performance.measure` around the handler, for the browser's profiler. */
export const timingMiddleware = service({
  name: 'middleware.timing',
  lifetime: 'singleton',
  create: (): Middleware => async (call, next) => {
    const start = performance.now()
    try {
      return await next(call)
    } finally {
      // The browser never drops a measure by itself, so keep only the last of each name.
      performance.clearMeasures(call.useCase.name)
      performance.measure(call.useCase.name, { start })
    }
  },
})
