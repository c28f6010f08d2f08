import { service, signOuts, storage, toAppError } from '#core'
import { authGateway } from '../setup'
import { changeUser } from './change-user'
import { sessionChangedKey, sessionStore } from './session.store'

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
