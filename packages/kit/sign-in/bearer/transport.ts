import {
  apiUrl,
  currentScope,
  type Service,
  service,
  signOuts,
  type Transport,
  transport,
  untilAborted,
} from '#core'
import { sessionStore } from '../session/session.store'
import type { Grant, TokenKeeper } from './keeper'

/** Sends the access token to the API. After a 401 it renews the token, and sends the request once more. */
export function bearerTransportFor<Own extends Grant>(tokens: Service<TokenKeeper<Own>>): Service<Transport> {
  return service({
    name: 'auth.bearerTransport',
    lifetime: 'singleton',
    needs: { transport, tokens, apiUrl, signOuts, session: sessionStore, root: currentScope },
    create(deps): Transport {
      let hasBeenAccepted = false
      // Another tab has signed out, and an access token may well work until it expires.
      deps.signOuts.watch(() => deps.tokens.set(undefined), deps.root.signal)

      return {
        async fetch(url, init) {
          const originOf = (address: string): string => new URL(address, globalThis.location?.href).origin
          const isSigned =
            originOf(url) === originOf(deps.apiUrl) && deps.signOuts.unconfirmed() === undefined
          if (!isSigned) return deps.transport.fetch(url, init)

          const wait = <T>(promise: Promise<T>): Promise<T> =>
            init.signal ? untilAborted(promise, init.signal) : promise
          const send = (grant: Own | undefined): Promise<Response> =>
            deps.transport.fetch(
              url,
              grant
                ? { ...init, headers: { Authorization: `Bearer ${grant.accessToken}`, ...init.headers } }
                : init,
            )

          const grant = await wait(deps.tokens.current())
          const response = await send(grant)
          if (!grant) return response
          hasBeenAccepted ||= response.status !== 401
          if (response.status !== 401) return response
          if (grant.isOnlyOne && !hasBeenAccepted) deps.session.setState({ isTokenRefused: true })

          const renewed = await wait(deps.tokens.renew(grant))
          // Someone else may have signed in, in another tab. What one user asked for is never done as another.
          if (renewed?.user.id !== grant.user.id) return response
          await response.body?.cancel()
          const second = await send(renewed)
          if (second.status === 401) {
            deps.session.setState({ isTokenRefused: true })
            // The app now takes the user for signed out, so its requests must be too.
            deps.tokens.set(undefined)
          }
          return second
        },
      }
    },
  })
}
