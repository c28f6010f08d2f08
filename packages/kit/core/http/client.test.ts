import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { config, httpClient, httpPolicy, path, transport } from '#core'
import { createTestContainer, deferred, stub } from '#testing'
import { listen } from '../../server/listen'
import { fakeApi } from '../../testing/servers'

const names = { expect: v.array(v.string()) }
const status = (code: number, headers = {}) => new Response(null, { status: code, headers })
const clientOf = async (handle: Parameters<typeof fakeApi>[0]) =>
  createTestContainer(await fakeApi(handle)).get(httpClient)

describe('over real HTTP', () => {
  test.each([
    ['a 500', () => status(500), 'server', /had a problem \(error 500\)/],
    ['a web page', () => new Response('<!doctype html>'), 'bad-response', /web page/],
    [
      "a host's own 404 page",
      () => new Response('<html>', { status: 404 }),
      'bad-response',
      /web page \(404\)/,
    ],
    ['broken JSON', () => new Response('[1,'), 'bad-response', /not JSON/],
    ['an empty body', () => status(204), 'bad-response', /not JSON/],
    ['the wrong shape', () => Response.json({ names: [] }), 'bad-response', /unexpected shape/],
    ['a 401', () => status(401), 'unauthenticated', /Sign in/],
    [
      'a 403 with a detail',
      () => Response.json({ detail: 'Admins only.' }, { status: 403 }),
      'forbidden',
      /^Admins only\.$/,
    ],
    [
      'a 404 with an odd body',
      () => Response.json({ detail: 7, errors: 'x' }, { status: 404 }),
      'not-found',
      /find/,
    ],
  ])('%s fails with its cause in plain words', async (_name, answer, kind, message) => {
    const http = await clientOf(answer)
    await expect(http.get('/names', names)).rejects.toMatchObject({
      kind,
      message: expect.stringMatching(message),
    })
  })

  test('a server that is down is named as the cause', async () => {
    const server = await listen(() => status(200))
    await server.close()
    const http = createTestContainer([stub(config, { apiUrl: server.url })]).get(httpClient)
    await expect(http.post('/names')).rejects.toMatchObject({ kind: 'offline' })
  })

  test('a 422 carries its field messages', async () => {
    const http = await clientOf(() => Response.json({ errors: { name: 'Taken.' } }, { status: 422 }))
    await expect(http.post('/names', { body: {} })).rejects.toMatchObject({
      kind: 'invalid',
      fields: { name: 'Taken.' },
    })
  })

  test('a write that is answered with a web page is not taken for done', async () => {
    const http = await clientOf(() => new Response('<!doctype html>'))
    await expect(http.delete('/names/1')).rejects.toMatchObject({ kind: 'bad-response' })
  })

  test.each([
    ['announces its size', () => new Response('x'.repeat(2_000_000))],
    [
      'never ends',
      () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) })),
    ],
  ])('an answer over the limit that %s is refused', async (_name, answer) => {
    const limits = stub(httpPolicy, { timeoutMs: 10_000, retryDelaysMs: [], maxBytes: 1_000_000 })
    const http = createTestContainer([await fakeApi(answer), limits]).get(httpClient)
    await expect(http.get('/names', names)).rejects.toThrow('the limit is 1 MB')
  })

  test('when the scope ends, its request is aborted and no other is sent', async () => {
    const arrived = deferred()
    const hang = vi.fn(() => {
      arrived.resolve()
      return deferred<Response>().promise
    })
    const scope = createTestContainer(await fakeApi(hang)).createScope()
    const http = scope.get(httpClient)

    const first = http.post('/names')
    await arrived.promise
    void scope.dispose()

    await expect(first).rejects.toMatchObject({ kind: 'cancelled' })
    await expect(http.post('/names')).rejects.toMatchObject({ kind: 'cancelled' })
    expect(hang).toHaveBeenCalledOnce()
  })
})

describe('on a fake clock', () => {
  /** Gives the times at which requests were sent, and when and how the call ended. */
  async function play(method: 'get' | 'post', ...answers: (Response | 'hang' | 'refuse')[]) {
    vi.useFakeTimers({ now: 0 })
    onTestFinished(() => void vi.useRealTimers())
    const sentAt: number[] = []
    const network = stub(transport, {
      fetch: (_url, { signal }) =>
        new Promise((resolve, reject) => {
          sentAt.push(Date.now())
          signal?.addEventListener('abort', reject)
          const answer = answers.shift() ?? status(204)
          if (answer === 'refuse') reject(new TypeError('Failed to fetch'))
          else if (answer !== 'hang') resolve(answer)
        }),
    })
    const ended = createTestContainer([network])
      .get(httpClient)
      [method]('/names')
      .then(
        () => 'done',
        (error) => error.kind,
      )
      .then((end) => ({ sentAt, end, endedAt: Date.now() }))
    await vi.advanceTimersByTimeAsync(60_000)
    return ended
  }

  test('a read is retried after a 503, when Retry-After says', async () => {
    expect(await play('get', status(503, { 'Retry-After': '2' }))).toMatchObject({
      sentAt: [0, 2000],
      end: 'done',
    })
  })

  test('Retry-After may be a date', async () => {
    expect(await play('get', status(503, { 'Retry-After': new Date(3000).toUTCString() }))).toMatchObject({
      sentAt: [0, 3000],
    })
  })

  test('a wait that would pass the deadline fails at once', async () => {
    expect(await play('get', status(503, { 'Retry-After': '120' }))).toEqual({
      sentAt: [0],
      end: 'server',
      endedAt: 0,
    })
  })

  test('retries are bounded', async () => {
    expect(await play('get', 'refuse', 'refuse', 'refuse')).toMatchObject({
      sentAt: [0, 250, 1000],
      end: 'offline',
    })
  })

  test.each([
    ['get', 404],
    ['get', 500],
    ['post', 500],
    ['post', 503],
  ] as const)('a %s is not retried after a %i', async (method, code) => {
    expect(await play(method, status(code))).toMatchObject({ sentAt: [0] })
  })

  test('a request gives up after 10 s, retries included', async () => {
    expect(await play('get', status(503), 'hang')).toEqual({
      sentAt: [0, 250],
      end: 'timeout',
      endedAt: 10_000,
    })
  })
})

test('a value in a path stays one segment', () => {
  expect(path`/orders/${'a/b #1?'}/items/${2}`).toBe('/orders/a%2Fb%20%231%3F/items/2')
  expect(() => path`/orders/${'..'}`).toThrow('cannot be an id')
})
