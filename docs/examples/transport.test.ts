import { expect, onTestFinished, test, vi } from 'vitest'
import {
  browserFetch,
  config,
  httpClient,
  override,
  type Service,
  service,
  type Transport,
  transport,
} from '@/core'
import { createTestContainer, stub } from '@/testing'
import { createApi } from '../../server/api'
import { listen } from '../../server/listen'

const bearerTransport = service({
  name: 'transport.bearer',
  lifetime: 'singleton',
  create(): Transport {
    let token: string | undefined
    return {
      async fetch(url, init) {
        const headers = token ? { ...init.headers, Authorization: `Bearer ${token}` } : init.headers
        const response = await browserFetch(url, { ...init, headers })
        if (url.endsWith('/session') && response.ok) {
          if (init.method === 'POST') token = (await response.clone().json()).token
          if (init.method === 'DELETE') token = undefined
        }
        return response
      },
    }
  },
})

const crossOriginTransport = service({
  name: 'transport.crossOrigin',
  lifetime: 'singleton',
  create: (): Transport => ({ fetch: (url, init) => browserFetch(url, { ...init, credentials: 'include' }) }),
})

async function connect(replacement: Service<Transport>, handle: Parameters<typeof listen>[0]) {
  const { url, close } = await listen(handle)
  onTestFinished(close)
  return createTestContainer([override(transport, replacement), stub(config, { apiUrl: `${url}/api` })]).get(
    httpClient,
  )
}

test('the bearer token is sent from sign-in to sign-out', async () => {
  const sent: unknown[] = []
  const http = await connect(bearerTransport, ({ headers }) => {
    sent.push(headers.get('Authorization'))
    return Response.json({ token: 'abc' })
  })

  await http.post('/session')
  await http.get('/anything')
  await http.delete('/session')
  await http.get('/anything')

  expect(sent).toEqual([null, 'Bearer abc', 'Bearer abc', null])
})

test('a write from the allowed origin carries credentials, and may read its answer', async () => {
  const Origin = 'https://app.example.com'
  const fetches = vi.spyOn(globalThis, 'fetch')
  const http = await connect(crossOriginTransport, (await createApi({ allowedOrigin: Origin })).fetch)

  const { headers } = await http.delete('/session', { headers: { Origin, 'Sec-Fetch-Site': 'same-site' } })

  expect(fetches.mock.lastCall?.[1]).toMatchObject({ credentials: 'include' })
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': Origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': 'ETag,Retry-After',
  })
})
