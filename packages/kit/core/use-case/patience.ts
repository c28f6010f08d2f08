import { delay } from '../browser/abort'
import { waitAskedBy } from '../http/policy'
import { AppError } from './errors'

const mostWaits = 8
const longestSleepMs = 30_000

/** Shared by the requests of one piece of work, so that a 429 to any of them holds back all. */
interface Patience {
  /** Runs a request, and runs it again after the wait that a 429 asks for. */
  readonly patiently: <T>(request: () => Promise<T>) => Promise<T>
  readonly isWaiting: () => boolean
}

export function patience(signal = new AbortController().signal): Patience {
  let resumesAt = 0
  const isWaiting = (): boolean => resumesAt > Date.now()

  async function patiently<T>(request: () => Promise<T>, waits = 0): Promise<T> {
    while (isWaiting()) await delay(Math.min(resumesAt - Date.now(), longestSleepMs), signal)
    try {
      return await request()
    } catch (error) {
      if (!(error instanceof AppError) || error.kind !== 'rate-limited' || waits === mostWaits) throw error
      // A server on another origin may not let the page read its header.
      const usual = Math.min(1000 * 2 ** waits, longestSleepMs)
      const wait = Math.max(waitAskedBy(error.retryAfter, usual), usual / 10)
      resumesAt = Math.max(resumesAt, Date.now() + wait)
      return patiently(request, waits + 1)
    }
  }

  return { patiently, isWaiting }
}
