import { useNavigation } from '@clean-react-starter/kit/runtime'
import { Link, useLocation } from '@tanstack/react-router'
import { type ReactNode, useEffect, useRef } from 'react'
import { useText } from '@/core'
import { NavIcon } from './nav-icon'

/** A navigation that scrolls by itself, under a row that holds `children`. */
export function Sidebar({ children }: { children?: ReactNode }): ReactNode {
  const { t } = useText()
  const groups = useNavigation()
  const path = useLocation({ select: ({ pathname }) => `${pathname}/` })
  // With entries for /reports and /reports/sales, only the nearer one is the current page.
  const [current] = groups
    .flatMap(({ links }) => links.map(({ to }) => to))
    .filter((to) => path.startsWith(`${to}/`))
    .toSorted((a, b) => b.length - a.length)

  const nav = useRef<HTMLElement>(null)
  useEffect(() => showCurrentLink(nav.current), [current])

  return (
    <div className="flex h-full flex-col border-e border-sidebar-border bg-sidebar text-sidebar-foreground">
      <div className="flex h-14 shrink-0 items-center justify-between border-b ps-4 pe-2">{children}</div>
      <nav
        ref={nav}
        aria-label={t('Main')}
        className="relative [scrollbar-width:thin] space-y-4 overflow-y-auto overscroll-contain p-3"
      >
        {groups.map(({ name, links }) => (
          <div key={name}>
            {name && <p className="truncate px-2.5 text-xs/7 font-medium text-muted-foreground">{name}</p>}
            <ul aria-label={name || undefined} className="space-y-0.5">
              {links.map((link) => (
                <li key={link.to}>
                  <Link
                    to={link.to}
                    activeOptions={{ includeSearch: false, exact: link.to !== current }}
                    className="flex items-center gap-2.5 rounded-md px-2.5 py-1.5 text-sm -outline-offset-2 transition-colors *:first:text-muted-foreground hover:bg-sidebar-accent/60 aria-[current]:bg-sidebar-accent aria-[current]:font-medium aria-[current]:text-sidebar-accent-foreground aria-[current]:*:first:text-sidebar-primary max-md:py-2.5 forced-colors:aria-[current]:underline"
                  >
                    <NavIcon entry={link} />
                    <span>{link.label}</span>
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </nav>
    </div>
  )
}

/** `scrollIntoView` would also move the place where Tab starts, past the skip link. */
function showCurrentLink(nav: HTMLElement | null): void {
  const link = nav?.querySelector<HTMLElement>('[aria-current]')
  if (!nav || !link) return
  const top = link.offsetTop - nav.scrollTop
  if (top < 0 || top + link.offsetHeight > nav.clientHeight) nav.scrollTop += top - nav.clientHeight / 2
}
