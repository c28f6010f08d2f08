import { type AppError, store } from '#core'
import type { User } from './user'

export interface Session {
  readonly status: 'unchecked' | 'checking' | 'known'
  readonly user: User | null
  /** Why the server could not be asked who is signed in. */
  readonly checkError: AppError | undefined
  /** Why the last sign-in at a provider came to nothing. */
  readonly signInError?: AppError
  /** Why the server, or a provider, has not confirmed the last sign-out, while the user has yet to be told. */
  readonly signOutError?: AppError
  /** Whether the API has refused a token that had just been issued, while the user has yet to be told. */
  readonly isTokenRefused?: boolean
  /** Whether the server ended the last sign-in, and the user has yet to be told. */
  readonly hasExpired: boolean
  /** Counts the changes of user. The app drops its scope on each. */
  readonly changes: number
}

export const noSession: Session = {
  status: 'unchecked',
  user: null,
  checkError: undefined,
  signInError: undefined,
  signOutError: undefined,
  isTokenRefused: false,
  hasExpired: false,
  changes: 0,
}

/** It says whose scope the app runs on, so it is the one store of a feature that outlives a scope. */
export const sessionStore = store<Session>({
  name: 'auth.session',
  lifetime: 'singleton',
  initial: noSession,
})

/** A tab writes the time under this storage key after a sign-in or sign-out, so that the others follow. */
export const sessionChangedKey = 'session-changed:v1'

/** A tab writes the id of the user that the server names under this one. Another that differs then asks too. */
export const sessionUserKey = 'session-user:v1'
