import type { HonoRequest, MiddlewareHandler } from 'hono'
import { problem } from './http.ts'

/** Refuses a write that a page of another origin makes with the user's cookie. */
export function refuseCrossSiteWrites(allowedOrigin: string | undefined): MiddlewareHandler {
  return async ({ req }, next) => {
    const isRead = ['GET', 'HEAD', 'OPTIONS'].includes(req.method)
    const isAllowed = !!allowedOrigin && req.header('Origin') === allowedOrigin
    if (!isRead && !isAllowed && !isSameOrigin(req)) {
      throw problem(403, 'A write from another site is refused.')
    }
    await next()
  }
}

function isSameOrigin(request: HonoRequest): boolean {
  const site = request.header('Sec-Fetch-Site')
  if (site) return site === 'same-origin'

  // Over plain HTTP, a browser sends only Origin. A client that is no browser sends neither.
  const origin = request.header('Origin')
  const host = request.header('X-Forwarded-Host') ?? new URL(request.url).host
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === host)
}
