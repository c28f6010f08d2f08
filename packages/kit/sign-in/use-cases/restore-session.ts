import { command, signOuts, toAppError } from '#core'
import { changeUser } from '../session/change-user'
import { farewell } from '../session/farewell'
import { sessionStore } from '../session/session.store'
import type { User } from '../session/user'
import { authGateway } from '../setup'

export const restoreSession = command({
  name: 'auth.restore',
  description: 'Asks the back end who is signed in.',
  needs: { gateway: authGateway, farewell, signOuts, session: sessionStore, change: changeUser },
  silentError: true,
  async handle({ gateway, session, change, ...deps }, _input, signal) {
    const isSignedOut = (): boolean => deps.signOuts.unconfirmed() !== undefined
    // Another tab may confirm a sign-out while an answer from before that is on its way here.
    const leaver = deps.signOuts.unconfirmed()
    // A sign-out stands whatever the server says, and however long it takes.
    if (isSignedOut() && !session.getState().user) session.setState({ status: 'known' })

    /** Whom the server names, unless they have signed out. It is then told so again. */
    async function ask(): Promise<User | null> {
      const user = await gateway.getUser(signal)
      signal.throwIfAborted()
      if (user && [leaver, deps.signOuts.unconfirmed()].includes(user.id)) {
        if (isSignedOut()) await deps.farewell.send(true)
        return null
      }
      if (leaver !== undefined) deps.signOuts.confirm()
      return user
    }

    try {
      const user = await (isSignedOut() ? deps.farewell.inTurn(ask) : ask())
      signal.throwIfAborted()

      const before = session.getState()
      // The first answer only names the user whom this scope has served all along.
      const isSameUser = before.status === 'checking' || before.user?.id === user?.id
      if (isSameUser) session.setState({ status: 'known', user, checkError: undefined })
      else change.commit({ user, hasExpired: !user && before.status === 'known' })
    } catch (error) {
      // Not being able to ask signs nobody out.
      if (!signal.aborted && !isSignedOut()) {
        session.setState({ status: 'known', checkError: toAppError(error) })
      }
      throw error
    }
  },
})
