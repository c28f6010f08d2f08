export interface User {
  readonly id: string
  readonly name: string
  readonly email: string
  /** A server may give any of these three. `permissionsOf` adds them up. */
  readonly role?: string
  readonly roles?: readonly string[]
  readonly permissions?: readonly string[]
}

export interface Credentials {
  readonly email: string
  readonly password: string
}

declare module '@/core' {
  interface Register {
    user: User
    credentials: Credentials
  }
}
