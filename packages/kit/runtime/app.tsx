import { type AnyRouter, type RouterHistory, RouterProvider } from '@tanstack/react-router'
import { type ReactNode, useEffect } from 'react'
import { type Container, ContainerProvider, type Overrides } from '#core'
import { sessionController } from '#sign-in'
import { loadWhenAllowed } from './access'
import { userScopes } from './user-scope'

export interface App<Router extends AnyRouter = AnyRouter> {
  readonly container: Container
  readonly router: Router
}

/** The two functions that put an app together. Tests pass more overrides, and a history in memory. */
export interface AppParts<Router extends AnyRouter = AnyRouter> {
  readonly createContainer: (...layers: readonly Overrides[]) => Container
  readonly createRouter: (container: Container, history?: RouterHistory) => Router
}

/** Makes the app outside React, where StrictMode and hot updates cannot make it twice. */
export function createApp<Router extends AnyRouter>(
  container: Container,
  createRouter: AppParts<Router>['createRouter'],
  history?: RouterHistory,
): App<Router> {
  const { current, scope } = container.get(userScopes)
  const watchSession = (): void => scope().get(sessionController)
  watchSession()
  current.subscribe(watchSession)

  const router = createRouter(container, history)
  loadWhenAllowed(router, container)
  return { container, router }
}

export function AppRoot({ app: { container, router } }: { app: App }): ReactNode {
  // The router hears the history only once it is drawn, and so misses a Back while its first page loads.
  useEffect(() => {
    if (router.latestLocation.href !== router.state.location.href) void router.load()
  }, [router])

  return (
    <ContainerProvider container={container}>
      <RouterProvider router={router} />
    </ContainerProvider>
  )
}
