import { type AppError, useStoreState } from '#core'
import { meets, type Needs } from '../session/access'
import { usePermissionsSelector } from '../session/selectors'
import { sessionStore } from '../session/session.store'

interface RequirePermissionPresenter {
  readonly access: 'allowed' | 'refused' | 'signed-out' | 'unknown'
  readonly checkError: AppError | undefined
}

export function useRequirePermissionPresenter(needs: Needs): RequirePermissionPresenter {
  const { status, user, checkError } = useStoreState(sessionStore)
  const permissions = usePermissionsSelector()

  if (meets(user && permissions, needs)) return { access: 'allowed', checkError }
  if (user) return { access: 'refused', checkError }
  return { access: status === 'known' && !checkError ? 'signed-out' : 'unknown', checkError }
}
