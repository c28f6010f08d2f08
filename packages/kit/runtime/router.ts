import type { AnyRouteMatch } from '@tanstack/react-router'
import { type Container, type Query, reporter, settle, toAppError, useCaseService } from '#core'
import { holdBackUnlessAllowed } from './access'
import { parseSearch, stringifySearch } from './search-params'
import { userScopes } from './user-scope'

/** What every route's loader is given. */
export interface RouteContext {
  /** Starts a query, and does not wait: the page shows at once, with its own loading state. */
  readonly prefetch: <Input>(query: Query<Input, unknown>, input: NoInfer<Input>) => void
  /** The scope that the pages run on now. */
  readonly scope: () => Container
}

interface RouterOptions {
  readonly basepath: string
  readonly context: RouteContext
  readonly parseSearch: typeof parseSearch
  readonly stringifySearch: typeof stringifySearch
  readonly defaultPreload: 'intent'
  readonly defaultPreloadStaleTime: number
  readonly scrollRestoration: boolean
  readonly defaultOnCatch: (error: unknown) => void
}

/** Spread these into `createRouter`. */
export function routerOptions(container: Container): RouterOptions {
  const { scope } = container.get(userScopes)
  return {
    basepath: import.meta.env.BASE_URL,
    context: {
      scope,
      prefetch(query, input) {
        void settle(
          scope().get(useCaseService).execute(query, input, { silentError: true, isPrefetch: true }),
        )
      },
    },
    parseSearch,
    stringifySearch,
    defaultPreload: 'intent',
    // The query cache alone decides what is fresh.
    defaultPreloadStaleTime: 0,
    scrollRestoration: true,
    defaultOnCatch: (error) => container.get(reporter).report(toAppError(error), 'view'),
  }
}

interface Navigation {
  readonly context: RouteContext
  readonly matches: readonly Pick<AnyRouteMatch, 'staticData'>[]
  readonly location: { readonly pathname: string }
}

/** The root route's `beforeLoad`: asks for the page's scripts, and runs no loader for a user who may not see it. */
export function beforeEveryPage({ context, matches, location }: Navigation): void {
  // tools/build/preload.js hears this.
  window.dispatchEvent(new CustomEvent('page-wanted', { detail: location.pathname }))
  holdBackUnlessAllowed(context.scope(), matches)
}
