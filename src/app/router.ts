import { routerOptions } from '@clean-react-starter/kit/runtime'
import { createRouter, type Router, type RouterHistory } from '@tanstack/react-router'
import type { Container } from '@/core'
import { routeTree } from './route-tree.gen'
import { ErrorPage } from './shell/error-page'
import { NotFoundPage } from './shell/not-found-page'

export type AppRouter = Router<typeof routeTree>

declare module '@tanstack/react-router' {
  interface Register {
    router: AppRouter
  }
}

export function createAppRouter(container: Container, history?: RouterHistory): AppRouter {
  return createRouter({
    ...routerOptions(container),
    routeTree,
    history,
    defaultErrorComponent: ErrorPage,
    defaultNotFoundComponent: NotFoundPage,
  })
}
