import {
  type AnyRouter,
  createMemoryHistory,
  createRootRoute,
  createRouter as createPlainRouter,
  RouterContextProvider,
} from '@tanstack/react-router'
import { act, render, renderHook } from '@testing-library/react'
import { type UserEvent, userEvent } from '@testing-library/user-event'
import type { ReactNode } from 'react'
import { type Container, ContainerProvider, type Overrides } from '#core'
import { type App, type AppParts, AppRoot, createApp } from '../runtime/app'
import { userScopes } from '../runtime/user-scope'
import type { CreateTestContainer } from './container'

export interface RenderedApp<Router extends AnyRouter> extends App<Router> {
  readonly user: UserEvent
  /** The scope that the pages run on now. */
  readonly scope: () => Container
}

export interface Renderers<Router extends AnyRouter> {
  /** Renders the whole app at a URL, as a user meets it. */
  renderApp(url: string, overrides?: Overrides): Promise<RenderedApp<Router>>
  /** Renders one presenter, controller or selector hook on a test container. */
  renderUnit<Result>(
    useUnit: () => Result,
    overrides?: Overrides,
  ): { readonly result: { readonly current: Result }; readonly container: Container }
  /** Renders one view that needs no route, on a test container. */
  renderView(
    view: ReactNode,
    overrides?: Overrides,
  ): { readonly user: UserEvent; readonly container: Container }
}

export function renderersFor<Router extends AnyRouter>(
  createTestContainer: CreateTestContainer,
  createRouter: AppParts<Router>['createRouter'],
): Renderers<Router> {
  return {
    async renderApp(url, overrides) {
      const history = createMemoryHistory({ initialEntries: [url] })
      const app = createApp(createTestContainer(overrides), createRouter, history)
      await act(async () => {
        render(<AppRoot app={app} />, { reactStrictMode: true })
        await app.router.load()
      })
      return { ...app, user: userEvent.setup(), scope: app.container.get(userScopes).scope }
    },
    renderUnit(useUnit, overrides) {
      const container = createTestContainer(overrides)
      const { result } = renderHook(useUnit, {
        wrapper: ({ children }) => <ContainerProvider container={container}>{children}</ContainerProvider>,
      })
      return { result, container }
    },
    renderView(view, overrides) {
      const container = createTestContainer(overrides)
      // A form asks a router to hold up navigation.
      const router = createPlainRouter({ routeTree: createRootRoute(), history: createMemoryHistory() })
      render(
        <RouterContextProvider router={router}>
          <ContainerProvider container={container}>{view}</ContainerProvider>
        </RouterContextProvider>,
        { reactStrictMode: true },
      )
      return { user: userEvent.setup(), container }
    },
  }
}
