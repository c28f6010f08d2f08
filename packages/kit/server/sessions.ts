import { randomBytes } from 'node:crypto'
import type { Context, MiddlewareHandler } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import type { User } from './accounts.ts'
import { problem } from './http.ts'
import { createTokens, type Tokens } from './tokens.ts'

export type { User }

export interface Sessions {
  readonly tokens: Tokens
  /** Finds the user of a request's bearer token. One that is no good gets a 401, whatever the route. */
  readonly readBearer: MiddlewareHandler
  start(c: Context, user: User): void
  end(c: Context): void
  userOf(c: Context): User | null
  /** The user, or else a 401. With a role, a 403 for anyone who has another. */
  require(c: Context, role?: string): User
}

const cookie = 'session'
const lifetimeSeconds = 8 * 60 * 60

/** `verify` checks the access tokens of an OpenID provider. */
export function createSessions(verify?: (token: string) => Promise<User | undefined>): Sessions {
  const tokens = createTokens()
  const bearers = new WeakMap<Context, User>()
  const sessions = new Map<string, { user: User; expiresAt: number }>()
  const idOf = (c: Context): string => getCookie(c, cookie) ?? ''

  function userOf(c: Context): User | null {
    const session = sessions.get(idOf(c))
    return bearers.get(c) ?? (session && session.expiresAt > Date.now() ? session.user : null)
  }

  return {
    tokens,
    userOf,
    async readBearer(c, next) {
      const [, token] = /^Bearer (.*)/i.exec(c.req.header('Authorization') ?? '') ?? []
      if (token) {
        const user = tokens.userOf(token) ?? (await verify?.(token))
        if (!user) {
          throw problem(401, 'The token is not valid.', {
            headers: { 'WWW-Authenticate': 'Bearer error="invalid_token"' },
          })
        }
        bearers.set(c, user)
      }
      await next()
    },
    start(c, user) {
      for (const [id, { expiresAt }] of sessions) {
        if (id === idOf(c) || expiresAt <= Date.now()) sessions.delete(id)
      }
      const id = randomBytes(32).toString('base64url')
      sessions.set(id, { user, expiresAt: Date.now() + lifetimeSeconds * 1000 })
      // A real server, on HTTPS, adds `secure`.
      setCookie(c, cookie, id, { httpOnly: true, sameSite: 'Lax', path: '/', maxAge: lifetimeSeconds })
    },
    end(c) {
      sessions.delete(idOf(c))
      deleteCookie(c, cookie, { path: '/' })
    },
    require(c, role) {
      const user = userOf(c)
      if (!user) throw problem(401, 'Sign in to continue.')
      if (role && user.role !== role) throw problem(403, `This needs the role ${role}.`)
      return user
    },
  }
}
