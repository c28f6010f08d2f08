/** What an answer's headers say about a list. `next` is null if a `Link` header names only other pages. */
export function pagingIn(headers: Headers): {
  readonly total: string | null
  readonly next: string | null | undefined
} {
  const links = [...(headers.get('Link') ?? '').matchAll(/<([^>]*)>[^<]*?;\s*rel="?([^";,]*)/g)]
  const at = (relation: RegExp): string | undefined =>
    links.find(([, , names = '']) => relation.test(names))?.[1]
  return {
    total: headers.get('X-Total-Count') ?? headers.get('Total-Count'),
    next: at(/\bnext\b/i) ?? (at(/\b(prev|first|last)/i) === undefined ? undefined : null),
  }
}
