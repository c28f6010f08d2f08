import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { createBareApi } from './bare-api.ts'

test('an unknown route is a problem, as RFC 9457 has it', async () => {
  const response = await (await createBareApi()).request('/api/nothing')
  expect(response.headers.get('Content-Type')).toBe('application/problem+json')
  expect(await response.json()).toMatchObject({
    status: 404,
    title: 'Not Found',
    detail: expect.stringContaining('/api/nothing'),
  })
})

test('a body over 1 MB gets 413', async () => {
  const response = await (
    await createBareApi()
  ).request('/api/nothing', { method: 'POST', body: 'x'.repeat(1024 * 1024 + 1) })
  expect(await response.json()).toMatchObject({ status: 413 })
})

test("in a private app, a feature's public path needs no user, and its route comes before the kit's", async () => {
  const routes = () => new Hono().on('GET', ['/login', '/notes', '/session'], (c) => c.text('ours'))
  const api = await createBareApi({ isPrivate: true, features: [{ routes, publicPaths: ['/login'] }] })

  expect(await (await api.request('/api/login')).text()).toBe('ours')
  expect(await (await api.request('/api/session')).text()).toBe('ours')
  expect((await api.request('/api/notes')).status).toBe(401)
})
