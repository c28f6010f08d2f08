import { eitherSignal } from '../browser/abort'
import { type Container, currentScope } from '../di/container'
import { type Service, service } from '../di/service'
import { type Call, type Middleware, middlewareStore } from './chain'
import { AppError, toAppError, UnknownOutcome } from './errors'
import type { Policy, UseCase } from './use-case'

/** What a caller may say about one call. */
export interface ExecuteOptions<Input = never> extends Policy<Input> {
  /** Cancels the call. */
  readonly signal?: AbortSignal
  /** Set by a `queryFn`, which would wait for itself if it asked the cache. */
  readonly fromCache?: boolean
  /** Set by a loader, whose request may end with the page that it was for. */
  readonly isPrefetch?: boolean
}

/** Runs use cases. */
export interface UseCaseService {
  /** Runs a use case through the middleware. Rejects with an `AppError`. */
  execute<Input, Output>(
    useCase: UseCase<Input, Output>,
    input: NoInfer<Input>,
    options?: ExecuteOptions,
  ): Promise<Output>
}

/** The one way to run a use case, from a button, a loader, a test or the console. */
export const useCaseService = service({
  name: 'useCaseService',
  lifetime: 'scoped',
  needs: { scope: currentScope, middleware: middlewareStore },
  create: ({ scope, middleware }): UseCaseService => ({
    execute<Input, Output>(useCase: UseCase<Input, Output>, input: Input, options: ExecuteOptions = {}) {
      const { signal, fromCache = false, isPrefetch, ...policy } = options
      const overrides = Object.fromEntries(
        Object.entries<unknown>(policy).filter(([, value]) => value !== undefined),
      )
      const call: Call = {
        useCase: { ...useCase, ...overrides, permission: useCase.permission },
        input,
        signal: eitherSignal(scope.signal, signal),
        fromCache,
        isPrefetch,
      }
      return run(scope, middleware.getState().chain, call) as Promise<Output>
    },
  }),
})

async function run(
  scope: Container,
  chain: readonly Service<Middleware>[],
  call: Call,
  step = 0,
): Promise<unknown> {
  const { useCase, input, signal } = call
  const recipe = chain[step]
  try {
    signal.throwIfAborted()
    if (recipe) {
      const middleware = await scope.resolve(recipe)
      return await middleware(call, (next) => run(scope, chain, next, step + 1))
    }
    const deps = await scope.resolveAll(useCase.needs ?? {})
    signal.throwIfAborted()
    return await useCase.handle(deps as never, input as never, signal)
  } catch (error) {
    // A query changes nothing, even one that is sent as a POST.
    if (error instanceof UnknownOutcome) throw useCase.kind === 'query' ? error.reason : error
    throw signal.aborted ? new AppError('cancelled') : toAppError(error)
  }
}
