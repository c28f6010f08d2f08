// A document is someone else's data, so every part of it is read without trusting its type.

export type Node = Readonly<Record<string, unknown>>

/** A part of a document, and where it is. */
export interface Found {
  readonly node: Node
  readonly place: string
}

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export const nodeIn = (value: unknown): Node => (isNode(value) ? value : {})
export const listIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [])
export const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

/** A place further down, as a JSON pointer. */
export function pointer(place: string, ...steps: readonly (string | number)[]): string {
  return [place, ...steps.map((step) => String(step).replaceAll('~', '~0').replaceAll('/', '~1'))].join('/')
}

/** One document, and all that has been odd about it so far. */
export class Source {
  readonly root: Node
  readonly warnings = new Set<string>()

  constructor(root: Node) {
    this.root = root
  }

  /** Gives undefined, for a reader to give in place of what it could not read. */
  warn(place: string, problem: string): undefined {
    this.warnings.add(`${place}: ${problem}`)
  }

  /** Follows each `$ref` to what it stands for. It warns of one that leads nowhere, or elsewhere. */
  follow(value: unknown, from: string): Found | undefined {
    let found: Found | undefined = { node: nodeIn(value), place: from }
    for (let steps = 0; found && '$ref' in found.node; steps++) {
      if (steps > 50) return this.warn(from, 'its $ref leads only to other ones.')
      found = this.target(found)
    }
    return found
  }

  /** What one `$ref` points at. */
  target({ node, place }: Found): Found | undefined {
    const ref = textIn(node.$ref) ?? ''
    if (!ref.startsWith('#/')) {
      return this.warn(
        place,
        `the $ref "${ref}" is outside this document, and was not fetched. Bundle them first.`,
      )
    }
    const steps = ref.slice(2).split('/').map(unescaped)
    const target = steps.reduce<unknown>(
      (outer, step) =>
        typeof outer === 'object' && outer && Object.hasOwn(outer, step)
          ? Reflect.get(outer, step)
          : undefined,
      this.root,
    )
    if (target === undefined) return this.warn(place, `the $ref "${ref}" points at nothing.`)
    return { node: nodeIn(target), place: pointer('#', ...steps) }
  }
}

export function unescaped(step: string): string {
  const plain = step.replaceAll('~1', '/').replaceAll('~0', '~')
  try {
    return decodeURIComponent(plain)
  } catch {
    return plain
  }
}
