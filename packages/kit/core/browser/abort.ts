import { AppError } from '../use-case/errors'

/** A signal that aborts as soon as either of the two does. */
export function eitherSignal(first: AbortSignal, second?: AbortSignal): AbortSignal {
  return second ? AbortSignal.any([first, second]) : first
}

/** Waits for `promise`, but rejects as `cancelled` the moment that `signal` aborts. */
export function untilAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new AppError('cancelled'))
    if (signal.aborted) cancel()
    signal.addEventListener('abort', cancel)
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel))
  })
}

/** Waits for a time, unless `signal` aborts first. */
export function delay(ms: number, signal: AbortSignal): Promise<void> {
  const timer = new Promise<void>((resolve) => (ms > 0 ? setTimeout(resolve, ms) : resolve()))
  return untilAborted(timer, signal)
}
