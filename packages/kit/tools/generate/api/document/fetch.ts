import { readFileSync, statSync } from 'node:fs'

const mostMb = 20
const mostBytes = mostMb * 1_000_000
const tooLarge = `is over ${mostMb} MB, which is the limit`

export const usualPlaces =
  'The document itself is usually at /openapi.json, /api/schema/, /docs-json or /v3/api-docs'

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source)

/** The bytes of a file, or of exactly this URL. An error's message goes on from the document's name. */
export async function fetchDocument(source: string): Promise<Uint8Array> {
  if (isUrl(source)) return download(source)

  const file = statSync(source, { throwIfNoEntry: false })
  if (!file?.isFile()) {
    throw new Error('is no file. Give a file, or a URL that begins with http:// or https://')
  }
  if (file.size > mostBytes) throw new Error(tooLarge)
  return readFileSync(source)
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, {
    redirect: 'manual',
    headers: { Accept: 'application/json, application/yaml;q=0.9, */*;q=0.8' },
    signal: AbortSignal.timeout(30_000),
  }).catch(unreachable)

  const location = response.headers.get('Location')
  if (!response.ok) {
    await response.body?.cancel()
    if (location) {
      throw new Error(`redirects to ${location}, which was not fetched. Give that URL if you mean it`)
    }
    const advice = [401, 403].includes(response.status)
      ? '. Download it, and give the file'
      : response.status === 404
        ? `. ${usualPlaces}`
        : ''
    throw new Error(`answers with error ${response.status}${advice}`)
  }

  const chunks: Uint8Array[] = []
  const reader = response.body?.getReader()
  for (let size = 0; size <= mostBytes;) {
    const { value } = (await reader?.read().catch(unreachable)) ?? {}
    if (!value) return Buffer.concat(chunks)
    chunks.push(value)
    size += value.length
  }
  await reader?.cancel()
  throw new Error(tooLarge)
}

function unreachable(error: unknown): never {
  if (!(error instanceof Error)) throw error
  if (error.name === 'TimeoutError') throw new Error('did not arrive in 30 seconds')
  const cause =
    error.cause instanceof Error
      ? error.cause.message || String(Reflect.get(error.cause, 'code'))
      : error.message
  throw new Error(`cannot be fetched (${cause}). Is the server running?`)
}
