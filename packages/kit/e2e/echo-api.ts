import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { createServer as createTlsServer, type ServerOptions } from 'node:https'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { RunningServer } from '../server/listen.ts'

/** An API that answers with what it was sent, or redirects to `?to=`. Its WebSocket echoes too. */
export async function startEchoApi(tls?: ServerOptions): Promise<RunningServer> {
  const server = tls ? createTlsServer(tls) : createServer()
  const sockets: Socket[] = []
  server.on('connection', (socket: Socket) => sockets.push(socket))
  server.on('request', (request, response) => void echo(request, response))
  server.on('upgrade', echoMessages)
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const address = server.address()
  const port = typeof address === 'object' && address?.port
  return {
    url: tls ? `https://localhost:${port}` : `http://127.0.0.1:${port}`,
    async close() {
      for (const socket of sockets) socket.destroy()
      await once(server.close(), 'close')
    },
  }
}

async function echo(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { length } = await buffer(request)
  const location = new URLSearchParams(request.url?.split('?')[1]).get('to')
  if (location) response.writeHead(307, { location })
  response.end(JSON.stringify({ ...request.headers, url: request.url, length }))
}

/** Enough of RFC 6455 for short texts. Each comes back with the Origin of the handshake. */
function echoMessages({ headers }: IncomingMessage, socket: Duplex): void {
  const accept = createHash('sha1')
    .update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
    .digest('base64')
  socket.write('HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n')
  socket.write(`Sec-WebSocket-Accept: ${accept}\r\n\r\n`)

  socket.on('error', () => socket.destroy())
  socket.on('data', (frame: Buffer) => {
    const textFrame = 0x81
    if (frame[0] !== textFrame) return void socket.end()
    const unmasked = frame.subarray(6).map((byte, index) => byte ^ frame.readUInt8(2 + (index % 4)))
    const reply = Buffer.concat([unmasked, Buffer.from(` from ${headers.origin}`)])
    socket.write(Buffer.concat([Buffer.of(textFrame, reply.length), reply]))
  })
}
