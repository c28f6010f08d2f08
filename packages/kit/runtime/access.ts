import {
  type AnyRouter,
  notFound,
  type StaticDataRouteOption,
  useMatches,
  useRouterState,
} from '@tanstack/react-router'
import { type Container, useService } from '#core'
import {
  type Access,
  isPrivate,
  meets,
  type Needs,
  needsOf,
  type Session,
  sessionStore,
  userRules,
} from '#sign-in'

// Who may open which route. It is asked twice: before anything loads, and on every render.

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** Who may open this route, and those inside it. By default, `VITE_ACCESS` decides. */
    readonly access?: Access
  }
}

type Matches = readonly { readonly staticData: StaticDataRouteOption }[]

const needsIn = (matches: Matches, isPrivateApp: boolean): Needs =>
  needsOf(
    matches.map(({ staticData }) => staticData.access),
    isPrivateApp,
  )

const heldBack = 'held back'

function mayOpen(container: Container, { user }: Session, matches: Matches): boolean {
  const held = user && container.get(userRules).permissionsOf(user)
  return meets(held, needsIn(matches, container.get(isPrivate)))
}

/** "Not found" is the one way to stop every loader, and still draw the shell. */
export function holdBackUnlessAllowed(scope: Container, matches: Matches): void {
  if (!mayOpen(scope, scope.get(sessionStore).getState(), matches)) throw notFound({ data: heldBack })
}

/** A page that was held back for want of a user loads as soon as there is one. */
export function loadWhenAllowed(router: AnyRouter, container: Container): void {
  container.get(sessionStore).subscribe((now, before) => {
    const matches = router.matchRoutes(router.latestLocation.pathname)
    if (mayOpen(container, now, matches) && !mayOpen(container, before, matches)) void router.invalidate()
  })
}

/** For the root's `notFoundComponent`, with its `data`: whether the page exists, and is about to load. */
export function useIsHeldBack(reason: unknown): boolean {
  // The router keeps the reason, also once the URL has been let through and has turned out to be no page.
  return useRouterState({ select: ({ status }) => status === 'pending' }) && reason === heldBack
}

/** What a user needs to see the current page. */
export function useRouteNeeds(): Needs {
  return needsIn(useMatches(), useService(isPrivate))
}
