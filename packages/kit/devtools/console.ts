import {
  AppError,
  type ErrorKind,
  errorKinds,
  gatewaySidesStore,
  isCancelled,
  sideOf,
  UnknownOutcome,
  type Fault,
  type FieldErrors,
  simulationStore,
  toAppError,
  useCaseService,
} from '#core'
import type { JsonSchema } from './catalogue'
import type { Host } from './host'
import { nearest } from './nearest'

export interface UseCaseDescription {
  readonly name: string
  readonly kind: 'command' | 'query'
  readonly description: string
  readonly input: JsonSchema
}

export interface RunOptions {
  readonly confirm?: boolean
  readonly success?: false
  readonly silentError?: boolean
  readonly staleTime?: number
  readonly signal?: AbortSignal
}

/** Plain data, so that it can leave the page as JSON. */
export type RunResult =
  | { readonly status: 'done'; readonly data?: unknown }
  | { readonly status: 'cancelled' }
  | {
      readonly status: 'failed'
      readonly error: {
        readonly kind: ErrorKind
        readonly message: string
        readonly fields?: FieldErrors
        /** Set if the command may have been carried out all the same. */
        readonly outcome?: 'unknown'
      }
    }

/** `window.app`. */
export interface AppConsole {
  list(): Promise<UseCaseDescription[]>
  /** Runs a use case as a click would. It never throws. */
  run(name: string, input?: unknown, options?: RunOptions): Promise<RunResult>
  /** Makes the next call, or every call, of an in-memory gateway's method fail. */
  fail(gateway: string, method: string, kind?: ErrorKind, times?: Fault['times']): Promise<void>
}

export function createConsole({ container, scope }: Host): AppConsole {
  return {
    async list() {
      const { findUseCases, inputSchemaOf } = await import('./catalogue')
      return findUseCases().map((useCase) => {
        const { name, kind, description = name } = useCase
        return { name, kind, description, input: inputSchemaOf(useCase) }
      })
    },

    async run(name, input, options) {
      try {
        const { findUseCases } = await import('./catalogue')
        const useCase = pick('use case', name, findUseCases(), (candidate) => candidate.name)
        // Options come from outside the type checker, so only these are passed on.
        const { confirm, success, silentError, staleTime, signal } = options ?? {}
        const allowed = {
          confirm: confirm === false ? confirm : undefined,
          success,
          silentError,
          staleTime,
          signal,
        }
        const data = await scope().get(useCaseService).execute(useCase, input, allowed)
        // A copy, so that playing with it cannot change the cache.
        return useCase.kind === 'query' ? { status: 'done', data: structuredClone(data) } : { status: 'done' }
      } catch (thrown) {
        const error = toAppError(thrown)
        const { kind, message, fields } = error
        if (isCancelled(error)) return { status: 'cancelled' }
        return {
          status: 'failed',
          error: {
            kind,
            message,
            ...(Object.keys(fields).length > 0 && { fields }),
            ...(error instanceof UnknownOutcome && { outcome: 'unknown' }),
          },
        }
      }
    },

    async fail(gateway, method, kind = 'server', times = 'once') {
      const { findGateways, methodsOf } = await import('./catalogue')
      const { inMemory } = pick('gateway', gateway, findGateways(), ({ name }) => name)
      if (sideOf(gateway, container.get(gatewaySidesStore).getState()) === 'remote') {
        const message = `The gateway "${gateway}" is on its remote side, and only an in-memory call can be made to fail.`
        throw new AppError('invalid', { message })
      }
      pick('kind of failure', kind, errorKinds, String)
      pick('number of times', times, ['once', 'always'], String)
      pick('method', method, inMemory ? methodsOf(await scope().resolve(inMemory)) : [], String)
      container.get(simulationStore).setState(({ faults }) => ({
        faults: [
          ...faults.filter((other) => other.gateway !== gateway || other.method !== method),
          { gateway, method, kind, times },
        ],
      }))
    },
  }
}

function pick<T>(what: string, name: unknown, candidates: readonly T[], nameOf: (candidate: T) => string): T {
  const found = candidates.find((candidate) => nameOf(candidate) === name)
  if (found) return found
  const suggestions = nearest(String(name), candidates.map(nameOf)).join(', ')
  throw new AppError('not-found', {
    message: `There is no ${what} "${String(name)}". The nearest are: ${suggestions}.`,
  })
}
