import { type Permission, service } from '#core'

/** Who may open a route: anyone, any user, or a user who holds this permission. */
export type Access = 'public' | 'signed-in' | Permission

/** What a page needs: a user who holds all of these. Undefined if it needs no user. */
export type Needs = readonly Permission[] | undefined

/** Whether a route that says nothing needs a user. `VITE_ACCESS` decides. */
export const isPrivate = service({
  name: 'auth.isPrivate',
  lifetime: 'singleton',
  create: (): boolean => __PRIVATE__,
})

/** What a route needs, from what it and those around it say. `public` lifts only the app's default. */
export function needsOf(said: readonly (Access | undefined)[], isPrivateApp: boolean): Needs {
  const permissions = said.filter(
    (access) => access !== undefined && access !== 'public' && access !== 'signed-in',
  )
  const needsUser =
    permissions.length > 0 || said.includes('signed-in') || (isPrivateApp && !said.includes('public'))
  return needsUser ? permissions : undefined
}

/** `held` is what the user may do, and null if nobody is signed in. */
export function meets(held: readonly Permission[] | null, needs: Needs): boolean {
  return !needs || (!!held && needs.every((permission) => held.includes(permission)))
}
