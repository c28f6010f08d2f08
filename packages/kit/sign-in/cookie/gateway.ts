import * as v from 'valibot'
import { createHttpClient, type HttpClient, httpClientNeeds, ignore, service } from '#core'
import type { SessionGateway } from '../port'
import { refusalAt } from '../refusal'
import { userRules } from '../setup'

/** For the requests that carry the cookie even after a sign-out. A sign-out goes on if the tab is closed. */
export const sessionClient = service({
  name: 'auth.sessionClient',
  lifetime: 'scoped',
  needs: httpClientNeeds,
  create: (deps): HttpClient =>
    createHttpClient({
      ...deps,
      transport: {
        fetch: (url, init) =>
          deps.transport.fetch(url, {
            ...init,
            credentials: 'same-origin',
            keepalive: init.method === 'DELETE',
          }),
      },
    }),
})

// The server sets an HttpOnly cookie, which the browser sends by itself. No script ever sees it.
export const cookieAuthGateway = service({
  name: 'auth.remote',
  lifetime: 'scoped',
  needs: { http: sessionClient, rules: userRules },
  create: ({ http, rules: { userDto } }): SessionGateway => ({
    async getUser(signal) {
      const answer = await http
        .get('/session', { expect: v.object({ user: v.nullable(userDto) }), signal })
        // A back end may have no sign-in at all, or may say "nobody" with a 401.
        .catch(ignore('not-found', 'unauthenticated'))
      return answer?.data.user ?? null
    },
    async signIn(body) {
      const answer = await http
        .post('/session', { body, expect: v.object({ user: userDto }) })
        .catch(refusalAt('/session'))
      return answer.data.user
    },
    async signOut() {
      await http.delete('/session').catch(ignore('unauthenticated'))
    },
  }),
})
