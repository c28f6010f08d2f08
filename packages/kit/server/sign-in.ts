import { Hono } from 'hono'
import { type Accounts, createPasswordCheck, credentials } from './accounts.ts'
import { readBody } from './http.ts'
import type { Sessions } from './sessions.ts'

/** The routes of the sign-in methods `cookie` and `token`. */
export function signInRoutes(sessions: Sessions, accounts: Accounts): Hono {
  const check = createPasswordCheck(accounts)
  const { tokens } = sessions

  return new Hono()
    .get('/session', (c) => c.json({ user: sessions.userOf(c) }))
    .post('/session', async (c) => {
      const user = check(await readBody(c.req, credentials))
      sessions.start(c, user)
      return c.json({ user })
    })
    .delete('/session', (c) => {
      sessions.end(c)
      return c.body(null, 204)
    })
    .post('/token', async (c) => c.json(tokens.start(c, check(await readBody(c.req, credentials)))))
    .post('/token/refresh', (c) => {
      const grant = tokens.refresh(c)
      return grant ? c.json(grant) : c.body(null, 204)
    })
    .delete('/token', (c) => {
      tokens.end(c)
      return c.body(null, 204)
    })
}
