import { AppError } from '../use-case/errors'

const sliceMs = 20

/** Await it in each turn of a long loop. Now and then it lets the page draw and take input. */
export type Pace = () => Promise<void>

/** The pace throws `cancelled` once the signal has aborted. */
export function paceOf(signal?: AbortSignal): Pace {
  let since = performance.now()
  return async () => {
    if (performance.now() - since > sliceMs) {
      await nextTask()
      since = performance.now()
    }
    if (signal?.aborted) throw new AppError('cancelled')
  }
}

/** A timer would wait for a second or more in a tab that is out of sight. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.addEventListener('message', () => resolve(port1.close()))
    port1.start()
    port2.postMessage(null)
  })
}
