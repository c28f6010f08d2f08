import * as v from 'valibot'
import { command } from '#core'
import { sessionStore } from '../session/session.store'
import { authGateway } from '../setup'

export const beginSignIn = command({
  name: 'auth.begin-sign-in',
  description: "Leaves the app for the OpenID provider's sign-in page.",
  input: v.object({ returnTo: v.optional(v.string()) }),
  needs: { gateway: authGateway, session: sessionStore },
  async handle({ gateway, session }, { returnTo }) {
    session.setState({ signInError: undefined })
    await gateway.leaveForProvider?.(returnTo)
  },
})
