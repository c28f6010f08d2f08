const ownOrigin = 'https://app.invalid'

/** Where to go after signing in: the page of this app that `redirect` names, or else the home page. */
export function safeRedirect(redirect = '/'): string {
  // The browser's own parser decides, since it is what would follow "/\evil.example" or "/\t/evil.example".
  if (!redirect.startsWith('/') || !URL.canParse(redirect, ownOrigin)) return '/'
  const { origin, pathname, search, hash } = new URL(redirect, ownOrigin)
  const isOwnPage = origin === ownOrigin && !/^\/(\/|%2f|%5c|sign-in(\/callback)?\/?$)/i.test(pathname)
  return isOwnPage ? pathname + search + hash : '/'
}

/** The `redirect` that leads back to a location. On the sign-in page, it is the one already there. */
export function returnPathOf({
  pathname,
  searchStr,
  hash,
}: {
  pathname: string
  searchStr: string
  hash: string
}): string | undefined {
  if (pathname === '/sign-in') return new URLSearchParams(searchStr).get('redirect') ?? undefined
  const path = pathname + searchStr + (hash && `#${hash}`)
  return path === '/' ? undefined : path
}
