import { acceptLanguage } from '../text/language'
import type { Schema } from '../use-case/schema'
import type { BodyReader } from './answer'
import { ExactNumber, isRecord, stringifyJson } from './json'
import { respell, serverKey } from './keys'
import type { ApiStyle, QueryParams } from './style'
import type { Transport } from './transport'

/** What one request may say beside its method and path. */
export interface HttpOptions<Data> {
  /** Checks the answer. Without it, the answer's body is not read as data. `asFile` downloads it. */
  readonly expect?: Schema<unknown, Data> | BodyReader<Data>
  readonly query?: QueryParams
  /** A `FormData`, a `Blob`, a `URLSearchParams` or bytes are sent as they are, and all else as JSON. */
  readonly body?: unknown
  /** Each replaces a default of the same name, in any letter case. */
  readonly headers?: Readonly<Record<string, string>>
  /** The ETag that the resource must still have. A weak one can never match, so it is not sent. */
  readonly ifMatch?: string | null
  /** Leaves the keys of the query, the body and the answer as they are, whatever the style. */
  readonly exactKeys?: boolean
  /** In place of the policy's. An upload or a download has ten minutes by default. */
  readonly timeoutMs?: number
  /** Hears how much of the body has been sent, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void
  readonly signal?: AbortSignal
}

/** Whether a request carries a file, in either direction. */
export function isTransfer({ body, expect }: HttpOptions<unknown>): boolean {
  return isBinary(body) || (!!expect && 'fromResponse' in expect)
}

/** A path with its query, as the style spells them. */
export function spellPath(path: string, query: QueryParams = {}, style: ApiStyle): string {
  const [bare = '', ...given] = path.split('?')
  const search = [given.join('?'), queryOf(respell(query, serverKey, style))].filter(Boolean).join('&')
  const slash = style.finalSlash === 'always' && !bare.endsWith('/') ? '/' : ''
  return bare + slash + (search && `?${search}`)
}

/** Parameters as they stand in a URL. */
export function queryOf(query: QueryParams = {}): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  )
  return new URLSearchParams(pairs).toString()
}

/** All that the transport needs beside the URL and the signal. */
export function initOf(
  method: string,
  { body, headers, ifMatch, onProgress }: HttpOptions<unknown>,
  style: ApiStyle,
): Parameters<Transport['fetch']>[1] {
  const isRaw = isBinary(body) || body instanceof URLSearchParams
  const all = Object.entries({
    Accept: 'application/json',
    'Accept-Language': acceptLanguage(),
    ...(body !== undefined && !isRaw && { 'Content-Type': 'application/json' }),
    ...(ifMatch && !ifMatch.startsWith('W/') && { 'If-Match': ifMatch }),
    ...headers,
  })
  return {
    method,
    body: isRaw ? (body as BodyInit) : stringifyJson(respell(body, serverKey, style)),
    headers: Object.fromEntries(new Map(all.map((header) => [header[0].toLowerCase(), header])).values()),
    // With no Cache-Control, a browser guesses how long an answer is good for. The query cache decides that.
    cache: 'no-store',
    onProgress,
  }
}

/**
 * A browser sends a POST again by itself if a connection that it has reused breaks. A server that honours this
 * header then acts once. On another origin, the header would fail the preflight.
 */
export function idempotencyKey(url: string): Record<string, string> {
  const page = globalThis.location?.origin
  const isOwn = !!page && new URL(url, page).origin === page
  return isOwn ? { 'Idempotency-Key': `"${crypto.getRandomValues(new Uint32Array(4)).join('-')}"` } : {}
}

/** The id of what a POST has made, from its answer or else its `Location`, which is itself never fetched. */
export function createdId(json: unknown, headers: Headers): string | undefined {
  const id = isRecord(json) ? json.id : json
  if (typeof id === 'number' || id instanceof ExactNumber || (id !== json && typeof id === 'string')) {
    return String(id)
  }
  return lastSegment(headers.get('Location') ?? '')
}

/** The end of a URL's path, which is a record's id. */
export function lastSegment(url: string): string | undefined {
  const segment = /\/([^/?#]+)\/?(?:[?#].*)?$/.exec(url)?.[1]
  try {
    return segment && decodeURIComponent(segment)
  } catch {
    return segment
  }
}

function isBinary(body: unknown): boolean {
  return [FormData, Blob, ArrayBuffer].some((kind) => body instanceof kind) || ArrayBuffer.isView(body)
}
