import { style as chosenStyle } from '#api-style'
import { msg, t } from '../text/translate'
import { AppError, UnknownOutcome } from '../use-case/errors'
import { type Schema, summarize } from '../use-case/schema'
import { failureOf } from './failure'
import { checkJson, parseJson } from './json'
import { appKey, respell } from './keys'
import { type ApiStyle, otherAdvice, styleAdvice } from './style'

/** Takes the place of a schema, for an answer that is not JSON. */
export interface BodyReader<Data> {
  fromResponse(response: Response): Promise<Data>
}

/** Gives a response's checked data, or throws the `AppError` that it stands for. */
export async function readAnswer<Data>(
  response: Response,
  expect: Schema<unknown, Data> | BodyReader<Data> | undefined,
  maxBytes: number,
  style: ApiStyle = chosenStyle,
  /** For a write: gets the data another way, if the answer does not hold it. */
  recover?: (json: unknown) => Promise<Data | undefined>,
): Promise<Data> {
  if (expect && 'fromResponse' in expect) {
    if (response.ok) return expect.fromResponse(response)
    return readAnswer<Data>(response, undefined, maxBytes, style)
  }
  const text = await readText(response, maxBytes)

  // A host's own page would make any write look done, and its 404 any record look deleted.
  if ([200, 404].includes(response.status) && /^\s*</.test(text)) throw webPage(response.status, style)
  if (!response.ok) {
    const { status, headers } = response
    const failure = failureOf(status, text, parseJson(text), style, headers.get('Content-Language'))
    throw Object.assign(failure, { retryAfter: headers.get('Retry-After') })
  }
  if (!expect) return undefined as Data

  const json = respell(parseJson(text), appKey, style)
  const result = await checkJson(expect, json)
  // An answer that says that it has no content passes, if the schema allows for none.
  if (json === undefined && !recover && (result.fields || response.status !== 204)) {
    throw badResponse(msg('The server sent an answer that is not JSON.'))
  }
  if (!result.fields) return result.value

  const recovered = await recover?.(json)
  if (recovered !== undefined) return recovered
  const problems = summarize(result.fields)
  if (recover) {
    const message = (): string =>
      t('The server accepted this, so do not send it again, but its answer cannot be read: {problems}.', {
        problems,
      })
    // It is no refusal, and what it has done is not known.
    throw new UnknownOutcome(badResponse(message), message)
  }
  throw unexpectedShape(problems, '' in result.fields || problems.includes('undefined') ? style : undefined)
}

/** The failure for data that is not what the app expects. Give the style if it may be the cause. */
export function unexpectedShape(problems: string, suspect?: ApiStyle): AppError {
  return badResponse(() => {
    const message = t('The server sent data in an unexpected shape. {problems}.', { problems })
    return suspect ? `${message} ${styleAdvice(suspect)}` : message
  })
}

function webPage(status: number, style: ApiStyle): AppError {
  const message = (): string =>
    t('The server sent a web page ({status}) instead of data. The API address may be wrong.', { status })
  return status === 404
    ? new AppError('bad-response', { status, message: () => `${message()} ${otherAdvice(style)}` })
    : badResponse(message)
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
  throw badResponse(() =>
    t("The server's answer is too large: the limit is {limit} MB.", { limit: maxBytes / 1_000_000 }),
  )
}

function badResponse(message: string | (() => string)): AppError {
  return new AppError('bad-response', { message })
}
