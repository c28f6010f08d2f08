import { createApi } from '@clean-react-starter/kit/server/api.ts'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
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

const crossOriginTransport = service({
  name: 'transport.crossOrigin',
  lifetime: 'singleton',
  create: (): Transport => ({
    fetch: (url, init) =>
      browserFetch(url, { ...init, credentials: init.credentials === 'omit' ? 'omit' : 'include' }),
  }),
})

async function connect(replacement: Service<Transport>, handle: Parameters<typeof listen>[0]) {
  const { url, close } = await listen(handle)
  onTestFinished(close)
  return createTestContainer([override(transport, replacement), stub(config, { apiUrl: `${url}/api` })]).get(
    httpClient,
  )
}

test('a write from the allowed origin carries credentials, and may read its answer', async () => {
  const Origin = 'https://app.example.com'
  const fetches = vi.spyOn(globalThis, 'fetch')
  const http = await connect(crossOriginTransport, (await createApi({ allowedOrigin: Origin })).fetch)

  const { headers } = await http.delete('/session', { headers: { Origin, 'Sec-Fetch-Site': 'same-site' } })

  expect(fetches.mock.lastCall?.[1]).toMatchObject({ credentials: 'include' })
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': Origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': 'Content-Disposition,ETag,Location,Retry-After',
  })
})
