import { service, signOuts, storage, toAppError } from '@/core'
import { sessionChangedKey, sessionStore } from '../entities/session.store'
import { authGateway } from '../gateways/auth.gateway'
import { changeUser } from '../transactions/change-user'

/**
 * Takes a user in who is back from the provider, and says where they were going. It is no use case,
 * whose input would be logged.
 */
export const callbackController = service({
  name: 'auth.callbackController',
  lifetime: 'scoped',
  needs: { gateway: authGateway, session: sessionStore, change: changeUser, signOuts, storage },
  create:
    (deps) =>
    async (search: string): Promise<string | undefined> => {
      const { user, error, returnTo } = (await deps.gateway.returnFromProvider?.(search)) ?? {}
      if (user) {
        deps.signOuts.confirm()
        deps.change.commit({ user })
        deps.storage.set(sessionChangedKey, String(Date.now()))
      } else if (error) deps.session.setState({ signInError: toAppError(error) })
      return returnTo
    },
})
