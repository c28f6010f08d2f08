import { type AppError, isCancelled, toAppError } from './errors'

/** How a call ended. One that has failed was refused, unless its error is an `UnknownOutcome`. */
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
      return isCancelled(error) ? { status: 'cancelled' } : { status: 'failed', error }
    },
  )
}
