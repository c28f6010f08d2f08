import { signOuts } from '../browser/sign-outs'
import { service } from '../di/service'
import { type Transport, transport } from './transport'

/** The transport, with whatever proves who the user is. A cookie needs nothing. For a token, the app overrides this. */
export const signedTransport = service({
  name: 'signedTransport',
  lifetime: 'singleton',
  needs: { transport, signOuts },
  create: (deps): Transport => ({
    // The cookie of a user who has signed out works until the server has heard of that.
    fetch: (url, init) =>
      deps.transport.fetch(
        url,
        deps.signOuts.unconfirmed() === undefined ? init : { credentials: 'omit', ...init },
      ),
  }),
})
