import {
  type AnyRoute,
  type AnyRouter,
  createRootRouteWithContext,
  createRoute,
  createRouter,
  type NotFoundRouteProps,
  Outlet,
  type RouterHistory,
  useSearch,
} from '@tanstack/react-router'
import type { ReactNode } from 'react'
import type { Container } from '#core'
import {
  useAccountController,
  useAccountPresenter,
  useRequirePermissionController,
  useRequirePermissionPresenter,
  useSignInPageController,
} from '#sign-in'
import {
  beforeEveryPage,
  type RouteContext,
  routerOptions,
  useIsHeldBack,
  useNotices,
  useRouteNeeds,
  UserScopeProvider,
} from '../../runtime'

// An app with no layout: each part is the least markup that shows what its hook gives.

function Notices(): ReactNode {
  return useNotices().toasts.map(({ id, kind, title }) => (
    <p key={id} role={kind === 'failure' ? 'alert' : 'status'}>
      {title}
    </p>
  ))
}

function Account(): ReactNode {
  const { name } = useAccountPresenter()
  const { signOutClicked } = useAccountController()
  return name && <button onClick={signOutClicked}>Sign {name} out</button>
}

function GuardedPage(): ReactNode {
  const { access } = useRequirePermissionPresenter(useRouteNeeds())
  useRequirePermissionController(access === 'signed-out', access === 'refused')
  if (access === 'refused') return <h1>Not allowed</h1>
  return access === 'allowed' && <Outlet />
}

function NotFound({ data }: NotFoundRouteProps): ReactNode {
  return !useIsHeldBack(data) && <h1>Page not found</h1>
}

function SignIn(): ReactNode {
  useSignInPageController((useSearch({ strict: false }) as { redirect?: string }).redirect)
  return <h1>Sign in</h1>
}

/** `/`, `/page` and `/sign-in`. The last two take more options of a route. */
export function bareRoutes(page: object = {}, signIn: object = {}): AnyRoute {
  const root = createRootRouteWithContext<RouteContext>()({
    beforeLoad: beforeEveryPage,
    notFoundComponent: NotFound,
    component: () => (
      <UserScopeProvider>
        <Notices />
        <Account />
        <GuardedPage />
      </UserScopeProvider>
    ),
  })
  const route = (path: string, options: object): AnyRoute =>
    createRoute({ getParentRoute: () => root, path, ...options })

  return root.addChildren([
    route('/', { component: () => <h1>Home</h1> }),
    route('page', { component: () => <h1>Page</h1>, ...page }),
    route('sign-in', { component: SignIn, staticData: { access: 'public' }, ...signIn }),
  ])
}

export function createBareRouter(
  container: Container,
  history?: RouterHistory,
  routeTree = bareRoutes(),
): AnyRouter {
  return createRouter({ ...routerOptions(container), routeTree, history })
}
