import { beforeEveryPage, type RouteContext } from '@clean-react-starter/kit/runtime'
import { createRootRouteWithContext } from '@tanstack/react-router'
import { NotFoundPage } from '../shell/not-found-page'
import { Shell } from '../shell/shell'

export const Route = createRootRouteWithContext<RouteContext>()({
  beforeLoad: (navigation): void => beforeEveryPage(navigation),
  component: Shell,
  notFoundComponent: NotFoundPage,
})
