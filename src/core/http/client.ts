import { delay, eitherSignal } from '../browser/abort'
import { currentScope } from '../di/container'
import { service } from '../di/service'
import { apiUrl } from '../settings/config'
import { AppError } from '../use-case/errors'
import type { Schema } from '../use-case/schema'
import { readAnswer } from './answer'
import { httpPolicy, retryDelay } from './policy'

/** What one request may say beside its method and path. */
export interface HttpOptions<Data> {
  /** Checks the answer. Without it, the answer's body is not read as data. */
  readonly expect?: Schema<unknown, Data>
  readonly body?: unknown
  readonly headers?: Readonly<Record<string, string>>
  /** The ETag that the resource must still have. A weak one can never match, so it is not sent. */
  readonly ifMatch?: string | null
  readonly signal?: AbortSignal
}

/** A checked answer. */
export interface HttpAnswer<Data = void> {
  readonly data: Data
  readonly headers: Headers
}

type Send = <Data = void>(path: string, options?: HttpOptions<Data>) => Promise<HttpAnswer<Data>>

/** Talks JSON to the API, and fails only with an `AppError`. */
export type HttpClient = Readonly<Record<'get' | 'post' | 'put' | 'patch' | 'delete', Send>>

/** What sends a request. */
export interface Transport {
  fetch(
    url: string,
    init: Omit<RequestInit, 'headers'> & { headers: Record<string, string> },
  ): Promise<Response>
}

/** The browser's `fetch`. Override it to add a header or credentials to every request. */
export const transport = service({
  name: 'transport',
  lifetime: 'singleton',
  create: (): Transport => ({ fetch: (url, init) => fetch(url, init) }),
})

/** The HTTP client. When its scope ends its requests are aborted, and it sends no more. */
export const httpClient = service({
  name: 'httpClient',
  lifetime: 'scoped',
  needs: { apiUrl, transport, policy: httpPolicy, scope: currentScope },
  create(deps): HttpClient {
    const { policy, scope } = deps

    async function fetchWithRetries(
      path: string,
      init: Parameters<Transport['fetch']>[1],
      signal: AbortSignal,
    ): Promise<Response> {
      const deadline = Date.now() + policy.timeoutMs
      const url = deps.apiUrl + path
      for (let attempt = 0; ; attempt++) {
        signal.throwIfAborted()
        const result = deps.transport.fetch(url, { ...init, signal })
        const response = await result.catch(() => undefined)
        const wait = init.method === 'GET' ? retryDelay(policy, attempt, response) : undefined
        if (wait === undefined || Date.now() + wait >= deadline) return result
        await response?.body?.cancel()
        await delay(wait, signal)
      }
    }

    const sender =
      (method: string): Send =>
      async (path, { expect, body, headers, ifMatch, signal } = {}) => {
        const init = {
          method,
          body: JSON.stringify(body),
          headers: {
            Accept: 'application/json',
            ...(body !== undefined && { 'Content-Type': 'application/json' }),
            ...(ifMatch && !ifMatch.startsWith('W/') && { 'If-Match': ifMatch }),
            ...headers,
          },
        }
        const cancellation = eitherSignal(scope.signal, signal)
        const timeout = new AbortController()
        const timer = setTimeout(() => timeout.abort(), policy.timeoutMs)
        try {
          const response = await fetchWithRetries(path, init, eitherSignal(cancellation, timeout.signal))
          return { data: await readAnswer(response, expect, policy.maxBytes), headers: response.headers }
        } catch (cause) {
          if (cancellation.aborted) throw new AppError('cancelled')
          if (timeout.signal.aborted) throw new AppError('timeout')
          throw cause instanceof AppError ? cause : new AppError('offline', { cause })
        } finally {
          clearTimeout(timer)
        }
      }

    return {
      get: sender('GET'),
      post: sender('POST'),
      put: sender('PUT'),
      patch: sender('PATCH'),
      delete: sender('DELETE'),
    }
  },
})
