import { expect, test, vi } from 'vitest'
import { config, service, transport } from '#core'
import { aUser, createTestContainer, stub } from '#testing'
import { type Grant, keepTokens } from './keeper'
import { bearerTransportFor } from './transport'

/** An API that takes only the token "new", and a keeper that holds "old" and then gets `next`. */
async function start(next: Grant | undefined) {
  const obtain = vi.fn().mockResolvedValueOnce({ accessToken: 'old', user: aUser() }).mockResolvedValue(next)
  const sent: (string | undefined)[] = []
  const api = stub(transport, {
    async fetch(_url, { headers }) {
      sent.push(headers.Authorization)
      return new Response(null, { status: headers.Authorization === 'Bearer new' ? 204 : 401 })
    },
  })
  const container = createTestContainer([api, stub(config, { apiUrl: 'https://api.example.com' })])
  const { fetch } = container.get(
    bearerTransportFor(service({ name: 'tokens', lifetime: 'singleton', create: () => keepTokens(obtain) })),
  )
  return {
    obtain,
    sent,
    send: async (url = 'https://api.example.com/a') => (await fetch(url, { headers: {} })).status,
  }
}

test('five requests that get 401 together cause one refresh, and each is sent once more', async () => {
  const { obtain, sent, send } = await start({ accessToken: 'new', user: aUser() })

  expect(await Promise.all([1, 2, 3, 4, 5].map(() => send()))).toEqual(Array(5).fill(204))
  expect(obtain).toHaveBeenCalledTimes(2)
  expect(sent).toEqual([...Array(5).fill('Bearer old'), ...Array(5).fill('Bearer new')])
})

test.each([
  ['the sign-in has ended', undefined, ['Bearer old']],
  ['someone else has signed in', { accessToken: 'new', user: aUser({ id: 'other' }) }, ['Bearer old']],
  ['the new token is refused too', { accessToken: 'bad', user: aUser() }, ['Bearer old', 'Bearer bad']],
])('the 401 stands if %s', async (_why, next, tokens) => {
  const { sent, send } = await start(next)
  expect(await send()).toBe(401)
  expect(sent).toEqual(tokens)
})

test('the token goes to no other origin', async () => {
  const { sent, send } = await start(undefined)
  await send('https://api.example.com.other.example/a')
  expect(sent).toEqual([undefined])
})
