// The router's default reads each value as JSON, so a search for 1e3 or null would not stay text.
// Here every value is text, or a list of texts, and the route's schema makes of it what it needs.
// A list repeats its name. A list of one is written as tag[]=a, to tell it from the text in tag=a.

export function parseSearch(query: string): Record<string, string | string[]> {
  const search = new Map<string, string | string[]>()
  for (const [key, value] of new URLSearchParams(query)) {
    const name = key.replace(/\[\]$/, '')
    const earlier = search.get(name)
    search.set(name, earlier === undefined && name === key ? value : [earlier ?? [], value].flat())
  }
  return Object.fromEntries(search)
}

export function stringifySearch(
  search: Record<string, string | number | boolean | string[] | undefined>,
): string {
  const pairs = Object.entries(search).flatMap(([name, values = []]) =>
    [values]
      .flat()
      .map((value) => [Array.isArray(values) && values.length === 1 ? `${name}[]` : name, String(value)]),
  )
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : ''
}
