import { createApi } from '@clean-react-starter/kit/server/api.ts'
import { expect, test } from 'vitest'

const order = JSON.stringify({ id: '1001', userId: '204', items: [] })

test.each([
  ['broken JSON', { body: '{"id":' }, { status: 400 }],
  [
    'a wrong shape',
    { body: '{"id":"1001","userId":"204","items":3}' },
    { status: 422, errors: { items: expect.any(String) } },
  ],
  ['a stale If-Match', { body: order, headers: { 'If-Match': '"stale"' } }, { status: 412 }],
])('a PUT with %s is refused, and changes nothing', async (_name, init, problem) => {
  const api = await createApi()

  const response = await api.request('/api/orders/1001', { method: 'PUT', ...init })

  expect(await response.json()).toMatchObject(problem)
  expect((await (await api.request('/api/orders/1001')).json()).items).toHaveLength(3)
})
