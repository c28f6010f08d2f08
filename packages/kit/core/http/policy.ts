import { service } from '../di/service'

/** The limits of every request. */
export interface HttpPolicy {
  /** For the whole request, with its retries and its body. */
  readonly timeoutMs: number
  /** The wait before each retry of a read. Writes are never retried. */
  readonly retryDelaysMs: readonly number[]
  /** The largest answer, after decompression. */
  readonly maxBytes: number
}

/** The limits in force. */
export const httpPolicy = service({
  name: 'httpPolicy',
  lifetime: 'singleton',
  create: (): HttpPolicy => ({ timeoutMs: 10_000, retryDelaysMs: [250, 750], maxBytes: 64_000_000 }),
})

/** In place of `timeoutMs`, for a request that uploads or downloads a file. */
export const transferTimeoutMs = 600_000

const passingStatuses = [429, 502, 503, 504]

/** How long to wait before a read is tried again, if it should be. No response means no connection. */
export function retryDelay(policy: HttpPolicy, attempt: number, response?: Response): number | undefined {
  const usual = policy.retryDelaysMs[attempt]
  if (usual === undefined || (response && !passingStatuses.includes(response.status))) return undefined
  return waitAskedBy(response?.headers.get('Retry-After'), usual)
}

/** The milliseconds that a `Retry-After` asks for. It is either seconds or a date. */
export function waitAskedBy(header: string | null | undefined, usual: number): number {
  const asked = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now()
  return Number.isNaN(asked) ? usual : Math.max(asked, 0)
}
