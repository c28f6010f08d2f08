import { type Override, override, type Service, service } from '#core'

/** Swaps a service for just the members that a test needs. Calling any other fails, by name. */
export function stub<T extends object>(target: Service<T>, members: Partial<NoInfer<T>>): Override {
  const instance = new Proxy(members, {
    get(_members, key) {
      // A `then` would make the stub look like a promise.
      if (key in members || key === 'then' || typeof key === 'symbol') return Reflect.get(members, key)
      return () => {
        throw new Error(`The stub of ${target.name} has no ${key}(). Give it one.`)
      }
    },
  }) as T
  return override(
    target,
    service({ name: `${target.name} (stub)`, lifetime: 'singleton', create: () => instance }),
  )
}
