import { type Override, override, type Overrides, type Service, service, store } from '#core'
import { isPrivate } from '../sign-in/session/access'
import { noSession, sessionStore } from '../sign-in/session/session.store'
import type { User } from '../sign-in/session/user'

// Stories use these too, so nothing here may import vitest.

/** Starts with this user signed in, or with nobody. */
export function startingWith(user: User | null): Override {
  return override(
    sessionStore,
    store({ name: 'auth.session', lifetime: 'singleton', initial: { ...noSession, status: 'known', user } }),
  )
}

/** Runs as if `VITE_ACCESS` had this value. */
export function withAccess(access: 'public' | 'private'): Override {
  return override(
    isPrivate,
    service({ name: `auth.${access}`, lifetime: 'singleton', create: () => access === 'private' }),
  )
}

/** Whether the app is private, and these overrides say nothing about who is signed in. */
export function needsUser(overrides: Overrides, authGateway: Service<unknown>): boolean {
  const decides = (each: Override | Overrides): boolean =>
    'target' in each ? [sessionStore, authGateway, isPrivate].includes(each.target) : each.some(decides)
  return __PRIVATE__ && !decides(overrides)
}
