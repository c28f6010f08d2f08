import { cached } from '../../core/resource/cached.ts'
import type { Api, Operation } from '../../tools/generate/api/description.ts'
import { slotsIn } from '../../tools/generate/api/resources/paths.ts'

/** An operation that a request is for, and the value in each of its slots. */
export interface Match {
  readonly operation: Operation
  readonly values: ReadonlyMap<string, string>
}

/** Undefined unless it is one of `own`. As in a document, /issues/comments comes before /issues/{index}. */
export function matchAmong(api: Api, own: readonly Operation[], method: string, url: URL): Match | undefined {
  const path = url.pathname.replace(/^\/api/, '')
  const partsFor = (operation: Operation): string[] | undefined =>
    operation.method === method.toLowerCase() ? expressionOf(operation.path).exec(path)?.slice(1) : undefined
  if (!own.some(partsFor)) return undefined

  const fixedLength = (operation: Operation): number => operation.path.replaceAll(/\{[^}]*\}/g, '').length
  const [operation] = api.operations
    .filter(partsFor)
    .toSorted((a, b) => fixedLength(b) - fixedLength(a) || own.indexOf(b) - own.indexOf(a))
  if (!operation || !own.includes(operation)) return undefined
  const parts = partsFor(operation) ?? []
  const inPath = [...slotsIn(operation.path).values()].map(
    (slot, at) => [slot, decodeURIComponent(parts[at] ?? '')] as const,
  )
  return {
    operation,
    values: new Map([...[...url.searchParams].map(([key, value]) => [`?${key}`, value] as const), ...inPath]),
  }
}

const expressionOf = cached((path: string): RegExp => {
  const texts = path.split(/\{[^}]*\}/).map((text) =>
    encodeURI(text)
      .replaceAll('%25', '%')
      .replaceAll(/[^\w/]/g, '\\$&'),
  )
  return new RegExp(`^${texts.join('([^/]+)')}$`)
})
