import * as v from 'valibot'
import { AppError, msg, parseJson, service, storage, tabStorage, toAppError } from '#core'
import { inOneTab } from '../one-tab'
import type { SessionGateway } from '../port'
import { sharedGrant } from './shared-grant'
import { findProvider, oidcTokens } from './tokens'

/** In `sessionStorage`, while the user is at the provider. */
const attemptKey = 'oidc-attempt:v1'

/** In `localStorage`, from a sign-out to the next sign-in: the provider's own session may have outlived it. */
const signedOutKey = 'oidc-signed-out:v1'

const refuse = (message: string): AppError => new AppError('invalid', { message })

// The authorization code flow, with PKCE.
export const oidcAuthGateway = service({
  name: 'auth.remote',
  lifetime: 'scoped',
  needs: {
    provider: findProvider,
    tokens: oidcTokens,
    shared: sharedGrant,
    own: tabStorage,
    lasting: storage,
  },
  create: ({ provider, tokens, shared, own, lasting }): SessionGateway => ({
    getUser: async () => (await tokens.check())?.user ?? null,

    signIn: () =>
      Promise.reject(refuse(msg('This app signs in at its provider, and takes no password itself.'))),

    async leaveForProvider(returnTo) {
      const { url, attempt } = await (await provider()).begin(!!lasting.get(signedOutKey))
      own.set(attemptKey, JSON.stringify({ ...attempt, returnTo }))
      location.assign(url)
    },

    async returnFromProvider(search) {
      const schema = v.object({
        state: v.string(),
        nonce: v.string(),
        verifier: v.string(),
        returnTo: v.optional(v.string()),
      })
      const { success, output: attempt } = v.safeParse(schema, parseJson(own.get(attemptKey) ?? ''))
      if (!success || attempt.state !== new URLSearchParams(search).get('state')) {
        return {
          returnTo: success ? attempt.returnTo : undefined,
          error: refuse(msg('That sign-in was not begun in this tab, or has been used already.')),
        }
      }

      own.set(attemptKey, null)
      try {
        const grant = await (await provider()).finish(search, attempt)
        await inOneTab(async () => shared.write(grant))
        tokens.set({ ...grant, isOnlyOne: !grant.refreshToken })
        lasting.set(signedOutKey, null)
        return { returnTo: attempt.returnTo, user: grant.user }
      } catch (error) {
        return { returnTo: attempt.returnTo, error }
      }
    },

    async signOut(isRepeat) {
      lasting.set(signedOutKey, '1')
      // The tokens go first, so that a provider that is down keeps nobody signed in.
      const grant = await inOneTab(async () => {
        const last = await shared.read(true)
        shared.write(undefined)
        return last
      })
      tokens.set(undefined)

      try {
        const url = await (await provider()).end(grant)
        // After the app has noted that the sign-out is confirmed.
        if (url && !isRepeat) setTimeout(() => location.assign(url), 100)
        return undefined
      } catch (error) {
        return toAppError(error)
      }
    },
  }),
})
