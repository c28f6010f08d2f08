import { randomBytes } from 'node:crypto'
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import type { User } from './accounts.ts'
import { problem } from './http.ts'

interface Grant {
  readonly accessToken: string
  readonly expiresIn: number
  readonly user: User
}

/** Short access tokens, and a refresh cookie that is replaced each time that it is used. */
export interface Tokens {
  start(c: Context, user: User): Grant
  /** Undefined if there is no cookie, and a 401 if it is no good. */
  refresh(c: Context): Grant | undefined
  end(c: Context): void
  userOf(accessToken: string): User | undefined
}

/** One sign-in, with all the tokens that have come of it. */
interface Family {
  readonly user: User
  endsAt: number
  current: string
  replaced?: { readonly token: string; readonly at: number }
}

const cookie = 'refresh'
const accessSeconds = 5 * 60
const signInSeconds = 8 * 60 * 60
/** A page that is left in the middle of a refresh may never get the new cookie. */
const graceSeconds = 10

const newToken = (): string => randomBytes(32).toString('base64url')

export function createTokens(): Tokens {
  const byRefreshToken = new Map<string, Family>()
  const byAccessToken = new Map<string, { family: Family; endsAt: number }>()

  function grant(c: Context, family: Family): Grant {
    for (const [token, { endsAt }] of byRefreshToken) if (endsAt <= Date.now()) byRefreshToken.delete(token)
    for (const [token, { endsAt }] of byAccessToken) if (endsAt <= Date.now()) byAccessToken.delete(token)

    const accessToken = newToken()
    byRefreshToken.set(family.current, family)
    byAccessToken.set(accessToken, { family, endsAt: Date.now() + accessSeconds * 1000 })
    // A real server, on HTTPS, adds `secure`, and the path of these routes.
    setCookie(c, cookie, family.current, {
      httpOnly: true,
      sameSite: 'Lax',
      path: '/',
      maxAge: signInSeconds,
    })
    return { accessToken, expiresIn: accessSeconds, user: family.user }
  }

  function revoke(c: Context): void {
    const family = byRefreshToken.get(getCookie(c, cookie) ?? '')
    if (family) family.endsAt = 0
  }

  return {
    start(c, user) {
      revoke(c)
      return grant(c, { user, endsAt: Date.now() + signInSeconds * 1000, current: newToken() })
    },
    refresh(c) {
      const token = getCookie(c, cookie)
      if (!token) return undefined
      const family = byRefreshToken.get(token)
      if (family?.current === token) {
        Object.assign(family, { current: newToken(), replaced: { token, at: Date.now() } })
      }

      if (
        !family ||
        family.endsAt <= Date.now() ||
        family.replaced?.token !== token ||
        family.replaced.at + graceSeconds * 1000 < Date.now()
      ) {
        // An old token has been stolen, or its successor has. Neither may go on.
        revoke(c)
        throw problem(401, 'Sign in to continue.')
      }
      return grant(c, family)
    },
    end(c) {
      revoke(c)
      deleteCookie(c, cookie, { path: '/' })
    },
    userOf(accessToken) {
      const held = byAccessToken.get(accessToken)
      return held && Math.min(held.endsAt, held.family.endsAt) > Date.now() ? held.family.user : undefined
    },
  }
}
