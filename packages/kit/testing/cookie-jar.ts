import { cookies, type Overrides, transport } from '#core'
import { stub } from './stub'

/** What signs a test in to a real server. */
export interface Credentials {
  readonly headers?: Readonly<Record<string, string>>
  /** As in a Cookie header: "name=value; other=value". */
  readonly cookie?: string
}

/** Node's fetch forgets cookies. This keeps them, as a browser would. */
export function withCookieJar({ headers = {}, cookie = '' }: Credentials = {}): Overrides {
  const jar = new Map<string, string>()
  function keep(pair: string): void {
    const [, name, value = ''] = /^\s*([^=;]+)=([^;]*)/.exec(pair) ?? []
    if (name) jar.set(name, value)
  }
  cookie.split(';').forEach(keep)

  return [
    stub(cookies, { get: (name) => jar.get(name) }),
    stub(transport, {
      async fetch(url, init) {
        const Cookie = [...jar].map((pair) => pair.join('=')).join('; ')
        const response = await fetch(url, {
          ...init,
          // A redirect would take a secret header along, to wherever it points.
          ...(Object.keys(headers).length > 0 && { redirect: 'manual' }),
          headers: { ...init.headers, Cookie, ...headers },
        })
        response.headers.getSetCookie().forEach(keep)
        return response
      },
    }),
  ]
}
