import { type AnyRoute, Outlet, useChildMatches, useMatch, useRouter } from '@tanstack/react-router'
import { type ReactNode, Suspense } from 'react'

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** Makes a nested route a part of its parent's page, and not a page of its own. */
    readonly isSection?: true
  }
}

/** The sections among this route's nested routes, by file name, so that adding one edits no file. Then its outlet. */
export function Sections(): ReactNode {
  const parentId = useMatch({ strict: false, select: ({ routeId }) => routeId })
  const isAtSection = useChildMatches({
    select: (matches) => matches.some(({ staticData }) => staticData.isSection),
  })
  const routes: AnyRoute[] = Object.values(useRouter().routesById)
  const sections = routes
    .filter(({ parentRoute, options }) => parentRoute?.id === parentId && options.staticData?.isSection)
    .toSorted((a, b) => a.id.localeCompare(b.id))

  return (
    <>
      {sections.map(({ id, options: { component: Content } }) => (
        <Suspense key={id}>{Content && <Content />}</Suspense>
      ))}
      {!isAtSection && <Outlet />}
    </>
  )
}
