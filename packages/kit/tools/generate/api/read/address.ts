import { listIn, type Node, nodeIn, textIn } from '../document/node.ts'

/** Where an API is. */
export interface Address {
  readonly origin: string | undefined
  /** What the app's `/api` stands for: the paths' common start, up to an `/api` of their own, or else the root. */
  readonly address: string
  /** An operation's path from there on. */
  readonly relative: (path: string) => string
}

export function readAddress(root: Node): Address {
  const { origin, prefix } = serverOf(root)
  const whole = (path: string): string => `${prefix}/${path}`.replaceAll(/\/+/g, '/')
  const starts = Object.keys(nodeIn(root.paths)).map(
    (path) => /^(\/[\w.~-]+)*?\/api(?=\/|$)/.exec(whole(path))?.[0] ?? '',
  )

  // By the majority, so that a new /health does not move all the others.
  const [candidate = ''] = starts.toSorted().slice(starts.length / 2)
  const address = starts.filter((start) => start === candidate).length * 2 >= starts.length ? candidate : ''
  const relative = (path: string): string =>
    `${whole(path)}/`.startsWith(`${address}/`)
      ? whole(path).slice(address.length)
      : address.replaceAll(/[^/]+/g, '..') + whole(path)
  return { origin, address, relative }
}

function serverOf(root: Node): { origin: string | undefined; prefix: string } {
  const server = nodeIn(listIn(root.servers)[0])
  const host = textIn(root.host) && `${textIn(listIn(root.schemes)[0]) ?? 'https'}://${textIn(root.host)}`
  const given = (textIn(server.url) ?? (host ?? '') + (textIn(root.basePath) ?? '')).replaceAll(
    /\{([^}]*)\}/g,
    (_all, name: string) => String(textIn(nodeIn(nodeIn(server.variables)[name]).default) ?? ''),
  )

  const nowhere = 'https://relative.invalid'
  if (!URL.canParse(given, nowhere)) return { origin: undefined, prefix: '' }
  const { origin, pathname } = new URL(given, nowhere)
  // It goes into a command that the user will paste.
  const isPlain = origin !== nowhere && /^https?:\/\/[\w.:-]+$/.test(origin)
  return { origin: isPlain ? origin : undefined, prefix: pathname.startsWith('/') ? pathname : '' }
}
