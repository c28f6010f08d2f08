import { type AnyRoute, Outlet, useChildMatches, useMatch, useRouter } from '@tanstack/react-router'
import { type ComponentType, createElement, lazy, type ReactNode, Suspense } from 'react'

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** Makes a nested route a part of its parent's page, and not a page of its own. */
    readonly isSection?: true
  }
}

const contents = new WeakMap<AnyRoute, ComponentType>()

/** The router loads the code of the routes that match the URL, and a section is none of those. */
function contentOf(route: AnyRoute): ComponentType {
  const { component = () => null } = route.options
  const content =
    contents.get(route) ??
    lazy(async () => {
      await route.options.component?.preload?.()
      return { default: component }
    })
  contents.set(route, content)
  return content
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
      {sections.map((route) => (
        <Suspense key={route.id}>{createElement(contentOf(route))}</Suspense>
      ))}
      {!isAtSection && <Outlet />}
    </>
  )
}
