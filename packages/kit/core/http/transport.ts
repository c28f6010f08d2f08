import { service } from '../di/service'

/** What sends a request. */
export interface Transport {
  fetch(
    url: string,
    init: Omit<RequestInit, 'headers'> & {
      headers: Record<string, string>
      onProgress?: (fraction: number) => void
    },
  ): Promise<Response>
}

/** The browser's `fetch`, and the progress of an upload too. A transport of your own can end in this. */
export const browserFetch: Transport['fetch'] = async (url, init) =>
  // Only XMLHttpRequest tells of progress, and it cannot be kept from following a redirect.
  init.onProgress && init.redirect !== 'manual' && typeof XMLHttpRequest !== 'undefined'
    ? (await import('./upload')).upload(url, init)
    : fetch(url, init)

/** Every request leaves through this. Override it to add a header or credentials to them all. */
export const transport = service({
  name: 'transport',
  lifetime: 'singleton',
  create: (): Transport => ({ fetch: browserFetch }),
})
