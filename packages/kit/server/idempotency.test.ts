import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { actOnce } from './idempotency.ts'

function aCounter() {
  let count = 0
  const api = new Hono()
    .use(actOnce())
    .post('/', (c) => (c.req.query('refuse') ? c.text('refused', 422) : c.text(String(++count))))
  return async (headers: Record<string, string>, query = '') =>
    (await api.request(`/${query}`, { method: 'POST', headers })).text()
}

test('a POST acts once for each key and each user, also when two come together', async () => {
  const post = aCounter()
  const key = { 'Idempotency-Key': 'a' }

  expect(await Promise.all([post(key), post(key)])).toEqual(['1', '1'])
  expect([await post({ 'Idempotency-Key': 'b' }), await post({ ...key, Cookie: 'x=1' })]).toEqual(['2', '3'])
  expect([await post({}), await post({})]).toEqual(['4', '5'])
})

test('a refusal does not use its key up', async () => {
  const post = aCounter()
  expect(await post({ 'Idempotency-Key': 'a' }, '?refuse=1')).toBe('refused')
  expect(await post({ 'Idempotency-Key': 'a' })).toBe('1')
})
