import { AppError, msg, service } from '#core'
import { keepTokens, type TokenKeeper } from '../bearer/keeper'
import { inOneTab } from '../one-tab'
import { userRules } from '../setup'
import type { Provider } from './provider'
import { oidcSettings } from './settings'
import { type OidcGrant, sharedGrant } from './shared-grant'

/** Gives a function that loads the code for talking to the provider, and reads the provider's description. */
export const findProvider = service({
  name: 'auth.findProvider',
  lifetime: 'singleton',
  needs: { settings: oidcSettings, rules: userRules },
  create:
    ({ settings, rules }) =>
    async (): Promise<Provider> => {
      const { discover } = await import('./provider').catch((cause: unknown) => {
        throw new AppError('offline', {
          message: msg('The code for signing in could not be fetched. Reload the page.'),
          cause,
        })
      })
      return discover(settings, rules.userDto)
    },
})

export const oidcTokens = service({
  name: 'auth.tokens',
  lifetime: 'singleton',
  needs: { provider: findProvider, shared: sharedGrant },
  create: ({ provider, shared }): TokenKeeper<OidcGrant> =>
    keepTokens(async (refused) => {
      const isGood = ({ stamp, expiresAt = Infinity }: OidcGrant): boolean =>
        stamp !== refused?.stamp && expiresAt > Date.now()
      const known = await shared.read(false)
      if (!known || isGood(known)) return known

      return inOneTab(async () => {
        // Another tab may have spent the refresh token while this one waited.
        const newest = await shared.read(true)
        if (!newest || isGood(newest)) return newest
        const renewed = newest.refreshToken ? await (await provider()).refresh(newest) : undefined
        shared.write(renewed)
        return renewed
      })
    }),
})
