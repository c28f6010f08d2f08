import { type Found, listIn, type Node, nodeIn, pointer, type Source } from '../document/node.ts'

const mostParts = 100

/** A schema with its `allOf` folded in. The places are those of its properties. */
export interface Merged extends Found {
  readonly places: ReadonlyMap<string, string>
}

/** Gives undefined, after a warning, if a part cannot be had. */
export function mergeAllOf(source: Source, whole: Found): Merged | undefined {
  const parts: Found[] = []
  const seen = new Set<Node>()

  function collect(found: Found | undefined): boolean {
    if (!found) return false
    if (seen.has(found.node)) return true
    if (seen.add(found.node).size > mostParts) {
      source.warn(whole.place, `it is made of over ${mostParts} schemas.`)
      return false
    }
    const { node, place } = found
    const inner = listIn(node.allOf).map((part, at) => ({
      node: nodeIn(part),
      place: pointer(place, 'allOf', at),
    }))
    const isWhole = (!('$ref' in node) || collect(source.target(found))) && inner.every(collect)
    parts.push(found)
    return isWhole
  }
  if (!collect(whole)) return undefined

  const properties = new Map<string, unknown>()
  const places = new Map<string, string>()
  let merged: Node = {}
  for (const { node, place } of parts) {
    for (const [key, schema] of Object.entries(nodeIn(node.properties))) {
      properties.set(key, properties.has(key) ? refined(nodeIn(properties.get(key)), nodeIn(schema)) : schema)
      places.set(key, pointer(place, 'properties', key))
    }
    const { allOf: _allOf, $ref: _ref, ...own } = node
    // A base often lists the very schemas that extend it.
    const listsAPart =
      node !== whole.node &&
      listIn(own.oneOf ?? own.anyOf).some((member) => seen.has(source.follow(member, place)?.node ?? {}))
    merged = { ...merged, ...own, ...(listsAPart && { oneOf: undefined, anyOf: undefined }) }
  }

  const required = parts.flatMap(({ node }) => listIn(node.required))
  const node = {
    ...merged,
    required,
    ...(properties.size > 0 && { properties: Object.fromEntries(properties) }),
  }
  return { node, place: whole.place, places }
}

/** A property that two parts have. The later one replaces it, or adds to it if it has no type of its own. */
function refined(earlier: Node, later: Node): Node {
  const replaces = ['$ref', 'allOf', 'oneOf', 'anyOf', 'properties', 'items'].some((key) => key in later)
  return replaces || ('type' in later && later.type !== earlier.type) ? later : { ...earlier, ...later }
}
