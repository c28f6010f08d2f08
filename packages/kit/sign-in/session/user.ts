import type { Register } from '#core'

/** What the kit needs to know of a user. */
export interface BaseUser {
  readonly id: string
  readonly name: string
}

/** The app's own user: what it has merged into `Register` as `user`. */
export type User = Register extends { user: infer Own extends BaseUser } ? Own : BaseUser

/** What the app's sign-in page sends: what it has merged into `Register` as `credentials`. */
export type Credentials = Register extends { credentials: infer Own } ? Own : object
