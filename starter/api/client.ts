import { rmSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Node } from '@clean-react-starter/kit/tools/generate/api/document/node.ts'
import { parseDocument } from '@clean-react-starter/kit/tools/generate/api/document/parse.ts'
import { readApi } from '@clean-react-starter/kit/tools/generate/api/read/read.ts'
import { writeApi } from '@clean-react-starter/kit/tools/generate/api/write/write.ts'
import { temporaryFolder } from '@clean-react-starter/kit/tools/test/built-app.ts'
import { onTestFinished } from 'vitest'
import { httpClient } from '@/core'
import { createTestContainer } from '@/testing/container'
import { fakeApi } from '@/testing/servers'

/** A request as the server received it. The URL is without the origin and `/api`. */
export interface Received {
  readonly method: string
  readonly url: string
  readonly headers: Headers
  readonly text: string
}

interface Client {
  /** Calls an operation, and has the server answer so. A string is sent as it is. */
  readonly call: (name: string, request?: object, answer?: unknown) => Promise<unknown>
  readonly received: readonly Received[]
  readonly names: readonly string[]
  readonly code: string
  readonly warnings: readonly string[]
}

/** Generates a document's client, loads it, and connects it to a server over real HTTP. */
export async function clientOf(document: Node): Promise<Client> {
  const api = readApi(parseDocument(Buffer.from(JSON.stringify(document))))
  const files = writeApi(api)
  const folder = temporaryFolder('api')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [file, code] of files) {
    writeFileSync(
      join(folder, basename(file)),
      code.replace("'@/core/", `'${resolve('packages/kit/core').replaceAll('\\', '/')}/`),
    )
  }
  const exported: Record<string, (http: unknown, request?: object) => Promise<{ data: unknown }>> =
    await import(/* @vite-ignore */ join(folder, 'index.ts'))

  const received: Received[] = []
  let next: unknown
  const server = await fakeApi(async (request) => {
    const { method, headers, url } = request
    received.push({ method, headers, url: url.replace(/^.*?\/api/, ''), text: await request.text() })
    if (next instanceof Response) return next
    return next === undefined
      ? new Response(null, { status: 204 })
      : new Response(typeof next === 'string' ? next : JSON.stringify(next))
  })
  const http = createTestContainer(server).get(httpClient)

  return {
    async call(name, request, answer) {
      const operation = exported[name]
      if (!operation) throw new Error(`There is no ${name} among ${Object.keys(exported).join(', ')}.`)
      next = answer
      return (await operation(http, request)).data
    },
    received,
    names: Object.keys(exported),
    code: [...files.values()].join('\n'),
    warnings: api.warnings,
  }
}
