import { ignore, service } from '#core'
import { inOneTab } from '../one-tab'
import type { SessionGateway } from '../port'
import { refusalAt } from '../refusal'
import { userRules } from '../setup'
import { apiTokens, grantDto, tokenClient } from './tokens'

// The access token is in memory. The refresh token is in an HttpOnly cookie, so a reload gets a new one.
export const tokenAuthGateway = service({
  name: 'auth.remote',
  lifetime: 'scoped',
  needs: { http: tokenClient, tokens: apiTokens, rules: userRules },
  create: ({ http, tokens, rules }): SessionGateway => ({
    getUser: async () => (await tokens.check())?.user ?? null,
    async signIn(body) {
      const { data } = await inOneTab(() =>
        http.post('/token', { body, expect: grantDto(rules.userDto) }),
      ).catch(refusalAt('/token'))
      tokens.set(data)
      return data.user
    },
    async signOut() {
      tokens.set(undefined)
      await inOneTab(() => http.delete('/token')).catch(ignore('unauthenticated'))
    },
  }),
})
