import { needsUser, startingWith } from '@clean-react-starter/kit/testing/session.ts'
import type { Override, Overrides } from '@/core'
import { demoUsers } from '@/features/auth/entities/demo-accounts'
import type { User } from '@/features/auth/entities/user'
import { aUser } from '@/features/auth/entities/user.mother'
import { authGateway } from '@/features/auth/gateways/auth.gateway'

// Stories use these too, so nothing here may import vitest.

export { withAccess } from '@clean-react-starter/kit/testing/session.ts'

/** Starts with this user signed in: a demo account, or any other, such as `{ roles: ['editor'] }`. */
export function signedInAs(who: 'admin' | 'member' | Partial<User>): Override {
  return startingWith(
    typeof who === 'string'
      ? (demoUsers.find(({ role }) => role === who) ?? null)
      : aUser({ role: undefined, ...who }),
  )
}

/** Starts with nobody signed in, also in a private app. */
export const signedOut: Override = startingWith(null)

/** In a private app, the admin is signed in, unless the overrides say anything about that. */
export function usualUser(overrides: Overrides): Overrides {
  return needsUser(overrides, authGateway) ? [signedInAs('admin')] : []
}
