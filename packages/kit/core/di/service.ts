/** `singleton` lasts as long as the app, `scoped` as long as one user; `transient` is new each time. */
export type Lifetime = 'singleton' | 'scoped' | 'transient'

/** The recipes that something needs, under the names by which it gets their instances. */
export type Needs = Readonly<Record<string, Service<unknown>>>

/** The instances of some `Needs`. */
export type Deps<N extends Needs> = {
  readonly [Key in keyof N]: N[Key] extends Service<infer T> ? T : never
}

/** A recipe for a `T`. It is its own key in the container, so nothing has to register it. */
export interface Service<T> {
  readonly name: string
  readonly lifetime: Lifetime
  /** What made the recipe, for tools that show it. */
  readonly kind?: 'store' | 'transaction' | 'gateway'
  readonly needs?: Needs
  readonly create: (deps: never) => T | Promise<T>
  readonly dispose?: (instance: never) => unknown
}

interface Recipe<T, N extends Needs> extends Omit<Service<T>, 'needs' | 'create' | 'dispose'> {
  readonly needs?: N
  readonly create: (deps: Deps<N>) => T | Promise<T>
  readonly dispose?: (instance: T) => unknown
}

/** Describes how to make a service. Nothing is made until it is first used. */
/* @__NO_SIDE_EFFECTS__ */
export function service<T, N extends Needs>(recipe: Recipe<T, N>): Service<T> {
  return recipe
}

/** One recipe in place of another. */
export interface Override {
  readonly target: Service<unknown>
  readonly replacement: Service<unknown>
}

/** A list of overrides is a module: give it a name, and put it in another list. */
export type Overrides = readonly (Override | Overrides)[]

/** Makes a container use `replacement`, with its own lifetime, wherever `target` is needed. */
export function override<T>(target: Service<T>, replacement: Service<NoInfer<T>>): Override {
  return { target, replacement }
}
