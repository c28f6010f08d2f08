import { type Service, service } from '../di/service'
import { store } from '../state/store'
import type { UseCase } from './use-case'

/** One run of a use case, on its way through the middleware. */
export interface Call {
  /** With the caller's overrides applied. */
  readonly useCase: UseCase<unknown, unknown>
  readonly input: unknown
  /** Aborts when the caller cancels, or the scope ends. */
  readonly signal: AbortSignal
  /** Whether the query cache itself is asking. */
  readonly fromCache: boolean
  /** Whether nobody waits for the answer. */
  readonly isPrefetch?: boolean
}

/** One concern that wraps every use case. `next` only ever rejects with an `AppError`. */
export type Middleware = (call: Call, next: (call: Call) => Promise<unknown>) => Promise<unknown>

/** The middleware in force, outermost first. A change applies from the next call on. */
export const middlewareStore = store<{ readonly chain: readonly Service<Middleware>[] }>({
  name: 'middleware',
  lifetime: 'singleton',
  initial: { chain: [] },
})

/** Applies a middleware only to the calls that pass `test`. */
/* @__NO_SIDE_EFFECTS__ */
export function when(test: (call: Call) => boolean, middleware: Service<Middleware>): Service<Middleware> {
  return service({
    name: `${middleware.name} (conditional)`,
    lifetime: 'scoped',
    needs: { middleware },
    create:
      (deps): Middleware =>
      (call, next) =>
        test(call) ? deps.middleware(call, next) : next(call),
  })
}
