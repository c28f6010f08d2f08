import type { AnyRoute, AnyRouter } from '@tanstack/react-router'

/** Fetches the code of every page, once the first has been drawn. */
export function fetchEveryPageWhenIdle(router: AnyRouter): void {
  function fetchAll(): void {
    for (const route of Object.values<AnyRoute>(router.routesById)) void router.loadRouteChunk(route)
  }
  // Safari cannot say when it is idle.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(fetchAll, { timeout: 2000 })
  else setTimeout(fetchAll, 500)
}
