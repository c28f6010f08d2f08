import type { Hono } from 'hono'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createBareApi } from './bare-api.ts'

const signIn = async (api: Hono, password = 'demo-password', headers = {}) =>
  api.request('/api/session', {
    method: 'POST',
    headers,
    body: JSON.stringify({ email: 'admin@example.com', password }),
  })
const cookieOf = (response: Response) => ({ Cookie: response.headers.get('Set-Cookie')!.split(';')[0]! })
const userOf = async (api: Hono, headers: HeadersInit) =>
  (await (await api.request('/api/session', { headers })).json()).user

function skipSeconds(seconds: number) {
  vi.setSystemTime(Date.now() + seconds * 1000)
  onTestFinished(() => void vi.useRealTimers())
}

test('each sign-in gets a new random cookie that no script can read', async () => {
  const api = await createBareApi()
  const [first, second] = [await signIn(api), await signIn(api)]
  expect(first.headers.get('Set-Cookie')).toMatch(/^session=[\w-]{43};.*HttpOnly; SameSite=Lax/)
  expect(cookieOf(first)).not.toEqual(cookieOf(second))
})

test('a session ends on sign-out, and expires after 8 hours', async () => {
  const api = await createBareApi()
  const [ended, kept] = [cookieOf(await signIn(api)), cookieOf(await signIn(api))]

  await api.request('/api/session', { method: 'DELETE', headers: ended })
  expect([await userOf(api, ended), await userOf(api, kept)]).toMatchObject([null, { name: 'Admin' }])

  skipSeconds(8 * 3600)
  expect(await userOf(api, kept)).toBeNull()
})

test('after five wrong passwords, even sent together, it answers 429 for a minute', async () => {
  const api = await createBareApi()
  const guesses = await Promise.all(Array.from({ length: 7 }, () => signIn(api, 'wrong')))
  expect(guesses.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401, 429, 429])
  expect((await signIn(api)).headers.get('Retry-After')).toMatch(/^\d+$/)

  skipSeconds(60)
  expect((await signIn(api)).status).toBe(200)
})

test.each([
  [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
  [{ 'Sec-Fetch-Site': 'same-site' }, 403],
  [{ Origin: 'https://other.example' }, 403],
  [{ Origin: 'null' }, 403],
  [{ 'Sec-Fetch-Site': 'same-origin' }, 200],
  [{ Origin: 'http://app.example:5173', 'X-Forwarded-Host': 'app.example:5173' }, 200],
])('a write with %j gets %i', async (headers, status) => {
  expect((await signIn(await createBareApi(), undefined, headers)).status).toBe(status)
})

test('a refresh cookie works once, and an old one ends the whole sign-in', async () => {
  const api = await createBareApi()
  const refresh = async (headers: HeadersInit) =>
    api.request('/api/token/refresh', { method: 'POST', headers })
  const body = JSON.stringify({ email: 'admin@example.com', password: 'demo-password' })
  const first = await api.request('/api/token', { method: 'POST', body })
  expect(first.headers.get('Set-Cookie')).toMatch(/^refresh=[\w-]{43};.*HttpOnly/)

  const second = await refresh(cookieOf(first))
  const bearer = { Authorization: `Bearer ${(await second.json()).accessToken}` }
  expect(await userOf(api, bearer)).toMatchObject({ name: 'Admin' })

  skipSeconds(11)
  const after = [
    await refresh(cookieOf(first)),
    await refresh(cookieOf(second)),
    await api.request('/api/session', { headers: bearer }),
  ]
  expect(after.map(({ status }) => status)).toEqual([401, 401, 401])
})
