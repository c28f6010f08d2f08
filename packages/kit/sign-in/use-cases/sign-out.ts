import { command, signOuts, storage, toAppError } from '#core'
import { changeUser } from '../session/change-user'
import { farewell } from '../session/farewell'
import { sessionChangedKey, sessionStore } from '../session/session.store'

export const signOut = command({
  name: 'auth.sign-out',
  description: 'Signs the user out, in every tab, and then tells the server.',
  needs: { farewell, signOuts, session: sessionStore, change: changeUser, storage },
  async handle(deps) {
    deps.signOuts.begin(deps.session.getState().user?.id ?? '')
    deps.storage.set(sessionChangedKey, String(Date.now()))
    deps.change.commit({ user: null })

    // Another tab may have got through meanwhile. Otherwise the next check of the session tries again.
    const signOutError = await deps.farewell
      .inTurn(() => deps.farewell.send(false))
      .catch((error: unknown) => (deps.signOuts.unconfirmed() === undefined ? undefined : toAppError(error)))
    if (signOutError) deps.session.setState({ signOutError })
  },
})
