import { type AnyRoute, useRouter } from '@tanstack/react-router'
import type { ComponentType } from 'react'
import { compareText, type Permission, useText } from '#core'
import { needsOf, usePermissionsSelector } from '#sign-in'

/** A route's place in the side bar and on the home page. Mark its texts with `msg`. */
export interface NavEntry {
  readonly label: string
  readonly description: string
  /** Lower comes first. Entries without one follow, by label. */
  readonly order?: number
  /** The heading that it stands under. A group comes where its first entry would. */
  readonly group?: string
  /** Hides the entry from those who lack it. By default it is the one that the route's `access` names. */
  readonly permission?: Permission
  /** Without one, the label's first letter shows. */
  readonly icon?: ComponentType<{ className?: string }>
}

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    readonly nav?: NavEntry
  }
}

export type NavLink = NavEntry & { readonly to: string }

export interface NavGroup {
  /** Empty for the entries that name no group, which come first. */
  readonly name: string
  readonly links: readonly NavLink[]
}

/** The entries that the route files carry, so that adding a feature edits no list. */
export function useNavigation(): readonly NavGroup[] {
  const { translate } = useText()
  const routes: [string, AnyRoute][] = Object.entries(useRouter().routesByPath)
  const permissions = usePermissionsSelector()
  const last = Number.MAX_SAFE_INTEGER

  const links = routes
    .flatMap(([to, { options }]) => {
      const { nav, access } = options.staticData ?? {}
      if (!nav) return []
      const words = { label: translate(nav.label), description: translate(nav.description) }
      return { permission: needsOf([access], false)?.[0], ...nav, ...words, to }
    })
    .filter(({ permission }) => !permission || permissions.includes(permission))
    .toSorted((a, b) => (a.order ?? last) - (b.order ?? last) || compareText(a.label, b.label))

  return [...new Set(['', ...links.map(({ group = '' }) => group)])]
    .map((name) => ({ name: translate(name), links: links.filter(({ group = '' }) => group === name) }))
    .filter((group) => group.links.length > 0)
}
