import { ignore, service } from '@/core'
import type { AuthGateway } from '../auth.port'
import { inOneTab } from '../one-tab'
import { refusalAt } from '../user.dto'
import { apiTokens, grantDto, tokenClient } from './tokens'

// The access token is in memory. The refresh token is in an HttpOnly cookie, so a reload gets a new one.
export const tokenAuthGateway = service({
  name: 'auth.remote',
  lifetime: 'scoped',
  needs: { http: tokenClient, tokens: apiTokens },
  create: ({ http, tokens }): AuthGateway => ({
    getUser: async () => (await tokens.check())?.user ?? null,
    async signIn(body) {
      const { data } = await inOneTab(() => http.post('/token', { body, expect: grantDto() })).catch(
        refusalAt('/token'),
      )
      tokens.set(data)
      return data.user
    },
    async signOut() {
      tokens.set(undefined)
      await inOneTab(() => http.delete('/token')).catch(ignore('unauthenticated'))
    },
  }),
})
