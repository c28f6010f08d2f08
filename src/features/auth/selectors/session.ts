import { type CurrentUser, type Permission, service, useStoreState } from '@/core'
import { permissionsOf } from '../entities/permissions'
import { sessionStore } from '../entities/session.store'

/** What the user may do. It is nothing until the session is known. */
export function usePermissionsSelector(): readonly Permission[] {
  return permissionsOf(useStoreState(sessionStore).user)
}

/** Whether the user holds a permission. */
export function useCanSelector(permission: Permission): boolean {
  return usePermissionsSelector().includes(permission)
}

/** The same answer for the permission middleware, which waits while the session is being checked. */
export const signedInUser = service({
  name: 'auth.signedInUser',
  lifetime: 'singleton',
  needs: { session: sessionStore },
  create: ({ session }): CurrentUser => ({
    get: () =>
      new Promise((resolve, reject) => {
        const unsubscribe = session.subscribe(answer)
        function answer(): void {
          const { status, user, checkError } = session.getState()
          if (status === 'checking') return
          unsubscribe()
          // If the server could not be asked, "sign in" would be the wrong thing to tell the user.
          if (!user && checkError) reject(checkError)
          else resolve(user && { id: user.id, permissions: permissionsOf(user) })
        }
        answer()
      }),
  }),
})
