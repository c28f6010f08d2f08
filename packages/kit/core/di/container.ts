import { type Deps, type Needs, type Overrides, type Service, service } from './service'
import { Wiring } from './wiring'

/** Gives the container that is asking: for a scoped service, its scope. */
export const currentScope = service({
  name: 'scope',
  lifetime: 'transient',
  create(): Container {
    throw new Error('Only a container can give itself.')
  },
})

/** Makes services on first use, keeps them for their lifetime, and disposes of them. */
export class Container {
  readonly #wiring: Wiring
  readonly #root: Container
  readonly #scopes = new Set<Container>()
  /** Holds a promise for as long as an async `create` runs. */
  readonly #instances = new Map<Service<unknown>, unknown>()
  readonly #underWay = new Set<Promise<unknown>>()
  readonly #disposers: (() => unknown)[] = []
  readonly #life = new AbortController()
  readonly #parent: Container | undefined
  #disposal: Promise<void> | undefined

  /** Aborts when disposal begins. */
  readonly signal: AbortSignal

  constructor(wiring: Wiring, parent?: Container) {
    this.#wiring = wiring
    this.#parent = parent
    this.#root = parent ? parent.#root : this
    this.signal = this.#life.signal
  }

  /** The instance, which must not be waiting for an async `create`. */
  get<T>(recipe: Service<T>): T {
    const instance = this.resolve(recipe)
    if (!(instance instanceof Promise)) return instance
    throw this.#wiring.error(
      'Await resolve(), not get(), for a service that is made asynchronously',
      recipe.name,
    )
  }

  /** The instance, or a promise of it while it, or something that it needs, is being made. */
  resolve<T>(recipe: Service<T>): T | Promise<T> {
    if (this.signal.aborted) throw this.#wiring.error('The container has been disposed of', recipe.name)
    if (recipe === currentScope) return this as unknown as T

    return this.#wiring.visit(recipe, () => {
      const replacement = this.#wiring.replacementOf(recipe)
      if (replacement) return this.resolve(replacement)
      const owner = recipe.lifetime === 'singleton' ? this.#root : this
      return owner.#instances.has(recipe) ? (owner.#instances.get(recipe) as T) : owner.#make(recipe)
    })
  }

  /** Resolves several recipes at once, under their names. */
  resolveAll<N extends Needs>(needs: N): Deps<N> | Promise<Deps<N>> {
    const names = Object.keys(needs)
    const instances = names.map((name) => {
      const recipe = needs[name]
      if (!recipe) throw this.#wiring.error('A need is undefined; do two files import each other?', name)
      return this.resolve(recipe)
    })
    const byName = (values: unknown[]): Deps<N> =>
      Object.fromEntries(names.map((name, index) => [name, values[index]])) as Deps<N>
    return instances.some((instance) => instance instanceof Promise)
      ? Promise.all(instances).then(byName)
      : byName(instances)
  }

  /** What this container has made and keeps. */
  get instances(): ReadonlyMap<Service<unknown>, unknown> {
    return this.#instances
  }

  /** The recipe that overrides this one, if any does. */
  replacementOf<T>(recipe: Service<T>): Service<T> | undefined {
    return this.#wiring.replacementOf(recipe)
  }

  /** Has the next use make a new instance. The old one stays with those who hold it, and is disposed of as usual. */
  forget(recipe: Service<unknown>): void {
    this.#instances.delete(recipe)
  }

  /** A child that shares this container's singletons, and has scoped services of its own. */
  createScope(): Container {
    const scope = new Container(this.#wiring, this)
    this.#scopes.add(scope)
    return scope
  }

  /** Disposes of the scopes, then of the instances, newest first. Rejects last, with all that failed. */
  dispose(): Promise<void> {
    this.#abort()
    return (this.#disposal ??= this.#disposeAll())
  }

  #make<T>(recipe: Service<T>): T | Promise<T> {
    const keep = (value: unknown): void => {
      if (recipe.lifetime !== 'transient') this.#instances.set(recipe, value)
    }
    const adopt = (instance: T): T => {
      keep(instance)
      if (recipe.dispose) this.#disposers.push(() => recipe.dispose?.(instance as never))
      return instance
    }
    const create = (deps: unknown): T | Promise<T> => andThen(recipe.create(deps as never), adopt)

    const made = andThen(this.resolveAll(recipe.needs ?? {}), create)
    if (made instanceof Promise) {
      keep(made)
      this.#underWay.add(made)
      // A failure is not kept, so the next use tries again.
      void made.catch(() => this.#instances.delete(recipe)).finally(() => this.#underWay.delete(made))
    }
    return made
  }

  #abort(): void {
    this.#life.abort()
    for (const scope of this.#scopes) scope.#abort()
  }

  async #disposeAll(): Promise<void> {
    await Promise.allSettled(this.#underWay)
    const steps = [...this.#disposers.splice(0), ...[...this.#scopes].map((scope) => () => scope.dispose())]
    const failures: unknown[] = []
    for (const step of steps.toReversed()) {
      try {
        await step()
      } catch (error) {
        failures.push(error)
      }
    }
    this.#instances.clear()
    if (this.#parent) this.#parent.#scopes.delete(this)
    if (failures.length > 0) throw new AggregateError(failures, 'Some services failed to dispose.')
  }
}

/**
 * Makes a root container. Do it outside React, so that no remount can dispose of it.
 * Each list may override a recipe once. A later list, such as a test's, wins over an earlier one.
 */
export function createContainer(...layers: readonly Overrides[]): Container {
  return new Container(new Wiring(layers))
}

/** Like `then`, but a value that is already there stays synchronous. */
function andThen<A, B>(value: A | Promise<A>, next: (value: A) => B | Promise<B>): B | Promise<B> {
  return value instanceof Promise ? value.then(next) : next(value)
}
