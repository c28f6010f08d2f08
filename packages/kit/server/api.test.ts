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
