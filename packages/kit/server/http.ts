import { STATUS_CODES } from 'node:http'
import type { HonoRequest } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import * as v from 'valibot'

/** Throw this to answer with RFC 9457 problem details. */
export function problem(
  status: ContentfulStatusCode,
  detail: string,
  more: { errors?: Record<string, string>; headers?: Record<string, string> } = {},
): HTTPException {
  const body = { type: 'about:blank', title: STATUS_CODES[status], status, detail, errors: more.errors }
  const headers = { 'Content-Type': 'application/problem+json', 'Content-Language': 'en', ...more.headers }
  return new HTTPException(status, { res: new Response(JSON.stringify(body), { status, headers }) })
}

/** A 422 with a message for each wrong field. */
export function invalid(errors: Record<string, string>): HTTPException {
  return problem(422, 'Some of the input is not valid.', { errors })
}

/** The request's checked body. Broken JSON is a 400, and a wrong shape a 422. */
export async function readBody<Body>(
  request: HonoRequest,
  schema: v.GenericSchema<unknown, Body>,
): Promise<Body> {
  const json: unknown = await request.json().catch(() => {
    throw problem(400, 'The request is not valid JSON.')
  })
  return checked(schema, json)
}

/** Parses what a request holds, or answers 422. */
export function checked<Value>(schema: v.GenericSchema<unknown, Value>, value: unknown): Value {
  const result = v.safeParse(schema, value, { abortPipeEarly: true })
  if (result.success) return result.output
  throw invalid(
    Object.fromEntries(result.issues.map((issue) => [v.getDotPath(issue) ?? 'body', issue.message])),
  )
}

/** A day that exists, as YYYY-MM-DD. */
export const calendarDay = v.message(
  v.pipe(
    v.string(),
    v.isoDate(),
    v.check((day) => new Date(day).getUTCDate() === Number(day.slice(8))),
  ),
  'This must be a date that exists, as YYYY-MM-DD.',
)
