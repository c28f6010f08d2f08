import { changeUser, farewell, sessionChangedKey } from '@clean-react-starter/kit/sign-in'
import * as v from 'valibot'
import { command, msg, signOuts, storage } from '@/core'
import { authGateway } from '../gateways/auth.gateway'

// A schema's default message would quote what it was given.
const noPassword = msg('Enter your password.')

export const signIn = command({
  name: 'auth.sign-in',
  description: 'Signs a user in.',
  input: v.object(
    {
      email: v.pipe(
        v.string(),
        v.trim(),
        v.regex(/^\S+@\S+$/, msg('Enter an email address, such as you@example.com.')),
      ),
      password: v.pipe(v.string(noPassword), v.nonEmpty(noPassword)),
    },
    msg('Give an email and a password.'),
  ),
  needs: { gateway: authGateway, change: changeUser, farewell, signOuts, storage },
  async handle(deps, credentials) {
    const user = await deps.farewell.inTurn(() => deps.gateway.signIn(credentials))
    deps.signOuts.confirm()
    deps.change.commit({ user })
    deps.storage.set(sessionChangedKey, String(Date.now()))
  },
})
