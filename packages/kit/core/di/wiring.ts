import type { Overrides, Service } from './service'

type Replacements = Map<Service<unknown>, Service<unknown>>

/** What a container shares with its scopes: the overrides, and the rules on what may need what. */
export class Wiring {
  readonly #replacements: Replacements
  /** The recipes that are being made right now, outermost first. */
  readonly #path: Service<unknown>[] = []

  constructor(layers: readonly Overrides[]) {
    this.#replacements = new Map(layers.flatMap((layer) => [...collect(layer, new Map())]))
  }

  replacementOf<T>(recipe: Service<T>): Service<T> | undefined {
    return this.#replacements.get(recipe) as Service<T> | undefined
  }

  /** Runs `make` with `recipe` on the path, once sure that it may be there. */
  visit<T>(recipe: Service<unknown>, make: () => T): T {
    if (this.#path.includes(recipe)) throw this.error('Services need each other in a circle', recipe.name)
    if (
      this.#lifetimeOf(recipe) === 'scoped' &&
      this.#path.some((outer) => this.#lifetimeOf(outer) === 'singleton')
    ) {
      throw this.error('A singleton cannot need a scoped service, which it would outlive', recipe.name)
    }
    this.#path.push(recipe)
    try {
      return make()
    } finally {
      this.#path.pop()
    }
  }

  error(problem: string, last: string): Error {
    return new Error(`${problem}: ${[...this.#path.map(({ name }) => name), last].join(' → ')}`)
  }

  #lifetimeOf(recipe: Service<unknown>): string | undefined {
    return this.#replacements.has(recipe) ? undefined : recipe.lifetime
  }
}

function collect(overrides: Overrides, found: Replacements): Replacements {
  for (const entry of overrides) {
    if (!('target' in entry)) {
      collect(entry, found)
      continue
    }
    const { target, replacement } = entry
    const earlier = found.get(target)
    if (earlier) {
      throw new Error(
        `Overridden twice: ${target.name} → ${earlier.name}, and ${target.name} → ${replacement.name}`,
      )
    }
    found.set(target, replacement)
  }
  return found
}
