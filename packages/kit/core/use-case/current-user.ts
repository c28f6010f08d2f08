import { service } from '../di/service'
import { AppError } from './errors'

/** Merge `{ permission: YourUnion }` into this, and a misspelt permission is a type error. */
export interface Register {}

/** Something that a user may be allowed to do. */
export type Permission = Register extends { permission: infer Name } ? Name : string

/** All that `core` knows of a user. */
export interface Principal {
  readonly id: string
  readonly permissions: readonly Permission[]
}

/** Says who is signed in, once that is known. */
export interface CurrentUser {
  get(): Promise<Principal | null>
}

/** Nobody, until the composition root overrides it. */
export const currentUser = service({
  name: 'currentUser',
  lifetime: 'singleton',
  create: (): CurrentUser => ({ get: () => Promise.resolve(null) }),
})

/** Gives the user if they hold the permission. Otherwise it throws what a server would answer. */
export function requirePermission(user: Principal | null, permission: Permission): Principal {
  if (!user) throw new AppError('unauthenticated')
  if (!user.permissions.includes(permission)) throw new AppError('forbidden')
  return user
}
