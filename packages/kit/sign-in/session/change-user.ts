import { transaction } from '#core'
import { noSession, type Session, sessionStore } from './session.store'

/** Starts the session afresh. The app answers by dropping its scope, with all the last user's data. */
export const changeUser = transaction({
  name: 'auth.changeUser',
  needs: { session: sessionStore },
  commit({ session }, next: Partial<Omit<Session, 'changes'>>) {
    session.setState(({ changes }) => ({
      ...noSession,
      status: 'known',
      ...next,
      changes: changes + 1,
    }))
  },
})
