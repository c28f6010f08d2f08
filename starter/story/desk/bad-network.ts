import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { listenWithNode } from '@clean-react-starter/kit/server/listen.ts'

/** Gives numbers from 0 to 1, the same ones for the same seed. */
export function randomFrom(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b9)
  return () => {
    state = (state + 0x6d2b79f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    const spread = (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)) ^ mixed
    return ((spread ^ (spread >>> 14)) >>> 0) / 2 ** 32
  }
}

const mishaps = [
  'slow request',
  'slow answer',
  'lost request',
  'lost answer',
  '500',
  '502 after',
  '504 before',
  '503',
] as const

export interface BadNetwork {
  readonly url: string
  /** Until this is called, and after it is called with false, every request gets through. */
  readonly setBad: (isBad: boolean) => void
  /** Waits for the requests that are still on their way to the server, though their sender has had an answer. */
  readonly drained: () => Promise<unknown>
  readonly close: () => Promise<void>
}

interface Options {
  readonly random: () => number
  /** Whether the server gets each `Idempotency-Key`. Most servers ignore it. */
  readonly passesKeys: boolean
  /** Sends a write on to the server. */
  readonly around: (send: () => Promise<Response>) => Promise<Response>
}

/** A proxy for one user, before the whole site, that delays, drops and fails the requests and answers of the API. */
export async function badNetwork(site: string, { random, passesKeys, around }: Options): Promise<BadNetwork> {
  const underWay = new Set<Promise<unknown>>()
  let isBad = false

  async function pass(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { method = 'GET', url = '' } = request
    const body = method === 'GET' ? undefined : Buffer.concat(await request.toArray())
    const headers = new Headers(
      Object.entries(request.headers).map(([name, value]): [string, string] => [name, String(value)]),
    )
    for (const name of ['connection', 'content-length', ...(passesKeys ? [] : ['idempotency-key'])]) {
      headers.delete(name)
    }

    const isData = /^\/api\/(?!session|token)/.test(url)
    const send = (): Promise<Response> => fetch(new URL(url, site), { method, headers, body })
    const forward = (): Promise<Response> => (isData && body ? around(send) : send())
    const mishap =
      isBad && isData && random() < (body ? 0.55 : 0.15) && mishaps[Math.floor(random() * mishaps.length)]
    const pause = (): Promise<void> => setTimeout(random() * 500)
    // On a connection that is used again, a browser repeats a request by itself. Only a key can make that safe.
    if (!passesKeys) response.setHeader('Connection', 'close')

    if (mishap === 'lost request') return response.destroy()
    if (mishap === '500' || mishap === '503') return response.writeHead(Number(mishap)).end()
    if (mishap === '504 before') {
      response.writeHead(504).end()
      return pause().then(forward)
    }
    if (mishap === 'slow request') await pause()
    const answer = await forward()
    const bytes = Buffer.from(await answer.arrayBuffer())
    if (mishap === 'lost answer') return response.destroy()
    if (mishap === '502 after') return response.writeHead(502).end()
    if (mishap === 'slow answer') await pause()

    const passed = [...answer.headers].filter(
      ([name]) => !/^(connection|keep-alive|content-(length|encoding)|transfer-encoding)$/.test(name),
    )
    for (const [name, value] of passed) response.appendHeader(name, value)
    return response.writeHead(answer.status).end(bytes)
  }

  const server = await listenWithNode((request, response) => {
    const passing = pass(request, response).catch(() => response.destroy())
    underWay.add(passing)
    void passing.finally(() => underWay.delete(passing))
  })
  return { ...server, setBad: (value) => void (isBad = value), drained: () => Promise.all(underWay) }
}
