import { type AppError, toAppError } from './errors'

/** How a call ended. */
export type Outcome<Output = void> =
  | { readonly status: 'done'; readonly data: Output }
  | { readonly status: 'cancelled' }
  | { readonly status: 'failed'; readonly error: AppError }

/** Turns a call into a promise that never rejects. */
export function settle<Output>(call: Promise<Output>): Promise<Outcome<Output>> {
  return call.then(
    (data) => ({ status: 'done', data }),
    (thrown: unknown) => {
      const error = toAppError(thrown)
      return error.kind === 'cancelled' ? { status: 'cancelled' } : { status: 'failed', error }
    },
  )
}
