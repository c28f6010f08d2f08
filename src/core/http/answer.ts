import { AppError, type ErrorKind } from '../use-case/errors'
import { check, type Schema, summarize } from '../use-case/schema'

const kindsByStatus: Readonly<Record<number, ErrorKind>> = {
  400: 'invalid',
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not-found',
  408: 'timeout',
  409: 'conflict',
  410: 'not-found',
  412: 'conflict',
  413: 'invalid',
  422: 'invalid',
  429: 'rate-limited',
}

/** Gives a response's checked data, or throws the `AppError` that it stands for. */
export async function readAnswer<Data>(
  response: Response,
  schema: Schema<unknown, Data> | undefined,
  maxBytes: number,
): Promise<Data> {
  const text = await readText(response, maxBytes)
  // A host's own page would make any write look done, and its 404 any record look deleted.
  if ((response.ok || response.status === 404) && /^\s*</.test(text)) {
    throw badResponse(
      `The server sent a web page (${response.status}) instead of data. The API address may be wrong.`,
    )
  }
  if (!response.ok) throw failureOf(response.status, parseJson(text))
  if (!schema) return undefined as Data

  const json = parseJson(text)
  if (json === undefined) throw badResponse('The server sent an answer that is not JSON.')
  const result = await check(schema, json)
  if (result.fields) {
    throw badResponse('The server sent data in an unexpected shape.', summarize(result.fields))
  }
  return result.value
}

async function readText({ body, headers }: Response, maxBytes: number): Promise<string> {
  const reader = body?.getReader()
  if (!reader) return ''
  const announced = Number(headers.get('Content-Length')) || 0
  const decoder = new TextDecoder()
  let text = ''
  for (let received = 0; Math.max(received, announced) <= maxBytes;) {
    const { done, value } = await reader.read()
    if (done) return text + decoder.decode()
    received += value.length
    text += decoder.decode(value, { stream: true })
  }
  await reader.cancel()
  throw badResponse(`The server's answer is too large: the limit is ${maxBytes / 1_000_000} MB.`)
}

/** Reads RFC 9457 problem details, trusting none of their shape. */
function failureOf(status: number, body: unknown): AppError {
  const kind = kindsByStatus[status]
  if (!kind) {
    const trouble = status >= 502 && status <= 504 ? 'is not available right now' : 'had a problem'
    return new AppError('server', { message: `The server ${trouble} (error ${status}).`, cause: body })
  }
  const { detail } = textsOf(body)
  const fields = textsOf((body as { errors?: unknown } | null | undefined)?.errors)
  return new AppError(kind, { message: detail || undefined, fields, cause: body })
}

function textsOf(value: unknown): Record<string, string> {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : []
  return Object.fromEntries(entries.filter(([, text]) => typeof text === 'string'))
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function badResponse(message: string, cause?: string): AppError {
  return new AppError('bad-response', { message, cause })
}
