import * as v from 'valibot'
import {
  cacheMiddleware,
  confirmMiddleware,
  type Container,
  createContainer,
  currentUser,
  errorMiddleware,
  logMiddleware,
  middlewareStore,
  override,
  type Overrides,
  type Permission,
  permissionMiddleware,
  queueMiddleware,
  serverErrorMiddleware,
  service,
  successMiddleware,
  timingMiddleware,
  validateMiddleware,
} from '#core'
import { sameUserMiddleware, type SessionGateway, signedInUser, signInWith } from '#sign-in'
import type { User } from '../../sign-in/session/user'

// Here a user simply lists what they may do. A project may register any other type as its user, hence the casts.

export function aUser(overrides: object = {}): User {
  return { id: '7', name: 'Member', ...overrides } as User
}

/** Nobody is signed in, and any credentials will do. */
export const bareAuthGateway = service({
  name: 'auth.bare',
  lifetime: 'singleton',
  create: (): SessionGateway => ({
    getUser: async () => null,
    signIn: async () => aUser(),
    signOut: async () => {},
  }),
})

const signIn = signInWith(bareAuthGateway, {
  userDto: v.pipe(
    v.looseObject({ id: v.string() }),
    v.transform((sent) => aUser(sent)),
  ),
  permissionsOf: (user) => (user as { permissions?: Permission[] } | null)?.permissions ?? [],
})

const chain = [
  logMiddleware,
  errorMiddleware,
  serverErrorMiddleware,
  permissionMiddleware,
  validateMiddleware,
  confirmMiddleware,
  sameUserMiddleware,
  successMiddleware,
  queueMiddleware,
  cacheMiddleware,
  timingMiddleware,
]

export function createBareContainer(...layers: readonly Overrides[]): Container {
  const container = createContainer([override(currentUser, signedInUser), signIn], ...layers)
  container.get(middlewareStore).setState({ chain })
  return container
}
