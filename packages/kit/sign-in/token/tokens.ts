import * as v from 'valibot'
import {
  createHttpClient,
  type HttpClient,
  httpClientNeeds,
  ignore,
  service,
  transport,
  withoutDoubt,
} from '#core'
import { expiryIn, type Grant, keepTokens, type TokenKeeper } from '../bearer/keeper'
import { inOneTab } from '../one-tab'
import { type UserDto, userRules } from '../setup'

export const grantDto = (userDto: UserDto): v.GenericSchema<unknown, Grant> =>
  v.pipe(
    // A schema's default message would quote the token.
    v.object(
      { accessToken: v.string('It must be text.'), expiresIn: v.optional(v.number()), user: userDto },
      'It must have an accessToken and a user.',
    ),
    v.transform(({ expiresIn, ...grant }) => ({ ...grant, expiresAt: expiryIn(expiresIn) })),
  )

/** For the three requests that carry the refresh cookie, and no access token. */
export const tokenClient = service({
  name: 'auth.tokenClient',
  lifetime: 'singleton',
  needs: { ...httpClientNeeds, transport },
  create: (deps): HttpClient =>
    createHttpClient({
      ...deps,
      // The answer holds the only good cookie, so it must arrive even if the page is left.
      transport: {
        fetch: (url, init) => deps.transport.fetch(url, { ...init, credentials: 'include', keepalive: true }),
      },
    }),
})

export const apiTokens = service({
  name: 'auth.tokens',
  lifetime: 'singleton',
  needs: { http: tokenClient, rules: userRules },
  create: ({ http, rules }): TokenKeeper =>
    // Tabs share the cookie, and each use replaces it, so they take turns.
    keepTokens(() =>
      inOneTab(async () => {
        const answer = await http
          .post('/token/refresh', { expect: v.optional(grantDto(rules.userDto)) })
          .catch(ignore('unauthenticated', 'not-found'))
          .catch(withoutDoubt)
        return answer?.data
      }),
    ),
})
