import { createContext, type ReactNode, use, useMemo } from 'react'
import type { Container } from './container'
import type { Service } from './service'

const ContainerContext = createContext<Container | undefined>(undefined)

/** Gives a container to the hooks below it. */
export function ContainerProvider(props: { container: Container; children: ReactNode }): ReactNode {
  return <ContainerContext value={props.container}>{props.children}</ContainerContext>
}

/** The instance of a recipe. The component suspends while an async `create` runs. */
export function useService<T>(recipe: Service<T>): T {
  const container = use(ContainerContext)
  if (!container) throw new Error(`useService(${recipe.name}) needs a <ContainerProvider> above it.`)
  const instance = useMemo(() => resolveForRender(container, recipe), [container, recipe])
  return instance instanceof Promise ? use(instance) : instance
}

// React forgets a component that suspends, then asks again. With a new promise each time, as a
// transient or a failing recipe gives, it would never stop asking.
const promises = new WeakMap<Container, Map<Service<unknown>, Promise<unknown>>>()

function resolveForRender<T>(container: Container, recipe: Service<T>): T | Promise<T> {
  const known = promises.get(container) ?? new Map<Service<unknown>, Promise<unknown>>()
  const instance = (known.get(recipe) as Promise<T> | undefined) ?? container.resolve(recipe)
  if (instance instanceof Promise) promises.set(container, known.set(recipe, instance))
  return instance
}
