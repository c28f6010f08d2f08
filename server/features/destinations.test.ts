import { createApi } from '@clean-react-starter/kit/server/api.ts'
import { expect, test } from 'vitest'

const valid = { name: 'Ghent', country: 'Belgium', description: '', departsOn: '2028-01-01', priceCents: 1 }

test.each([
  ['name', 'x'.repeat(101), '100'],
  ['description', 'x'.repeat(2001), '2,000'],
  ['departsOn', '2027-02-30', 'exists'],
  ['priceCents', 19.99, 'whole cents'],
])('a wrong %s is refused, with the rule in the message', async (field, value, rule) => {
  const api = await createApi()
  const credentials = JSON.stringify({ email: 'admin@example.com', password: 'demo-password' })
  const session = await api.request('/api/session', { method: 'POST', body: credentials })

  const response = await api.request('/api/destinations', {
    method: 'POST',
    headers: { Cookie: session.headers.get('Set-Cookie')! },
    body: JSON.stringify({ ...valid, [field]: value }),
  })

  expect(await response.json()).toMatchObject({
    status: 422,
    errors: { [field]: expect.stringContaining(rule) },
  })
})
