import { createHash } from 'node:crypto'
import type { HonoRequest } from 'hono'

/** A strong ETag, which changes whenever the record does. */
export function etagOf(record: object): string {
  return `"${createHash('sha256').update(JSON.stringify(record)).digest('base64url')}"`
}

/** Whether the request's `If-Match` is about an earlier state of the record. */
export function isStale(request: HonoRequest, record: object): boolean {
  return !(request.header('If-Match') ?? '*')
    .split(',')
    .some((tag) => ['*', etagOf(record)].includes(tag.trim()))
}
