import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'

export interface RunningServer {
  readonly url: string
  readonly close: () => Promise<void>
}

/** Serves a fetch handler on loopback only. Port 0 takes any free one. */
export function listen(
  handle: (request: Request) => Response | Promise<Response>,
  port = 0,
): Promise<RunningServer> {
  // Hono's adapter would replace the global Request and Response, under the tests that share this
  // process. Without that, its light request does not work everywhere, so `handle` gets a real one.
  const listener = getRequestListener(
    async ({ url, method, headers, body }) => {
      const init = { method, headers, body, duplex: 'half' }
      const request = new Request(url, init)
      const response = await handle(request)
      // A proxy that is still sending would take an early refusal for a broken connection, and say 502.
      if (!request.bodyUsed) await request.body?.pipeTo(new WritableStream())
      return response
    },
    { overrideGlobalObjects: false },
  )
  return listenWithNode((request, response) => void listener(request, response), port)
}

/** The same for a Node or Express handler. */
export async function listenWithNode(listener: RequestListener, port = 0): Promise<RunningServer> {
  const server = createServer(listener).listen(port, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: urlOf(server),
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

function urlOf(server: Server): string {
  const address = server.address()
  if (!address || typeof address === 'string') throw new Error('The server is not listening on a port.')
  return `http://127.0.0.1:${address.port}`
}
