import type { ReactNode } from 'react'
import { Account } from '@/features/auth'
import { ThemeSwitch } from '@/ui/theme-switch'
import { Brand } from './brand'
import { focusHeading } from './focus-keeper'
import { Menu } from './menu'
import { RouteProgress } from './route-progress'
import { Sidebar } from './sidebar'
import { SidebarToggle } from './sidebar-toggle'
import { StatusStrip } from './status-strip'

/** The side bar, and the bar along the top. index.html draws the same frame until the app runs. */
export function Header(): ReactNode {
  return (
    <header className="bg-card print:hidden">
      <a
        href="#main"
        className="fixed start-4 top-2 z-50 rounded-md bg-primary px-4 py-2 text-sm font-medium text-primary-foreground not-focus:sr-only"
        onClick={(event) => {
          event.preventDefault()
          focusHeading()
        }}
      >
        Skip to content
      </a>
      <RouteProgress />
      <div className="flex h-14 items-center gap-2 border-b ps-2 pe-4">
        <Menu />
        <SidebarToggle />
        {/* While the side bar shows, the name moves into its top row. */}
        <div className="start-4 top-3.5 z-40 max-w-52 shrink-0 with-sidebar:fixed max-sm:[&_span]:sr-only">
          <Brand />
        </div>
        <div className="fixed inset-y-0 start-0 z-30 hidden w-sidebar with-sidebar:block">
          <Sidebar />
        </div>
        <div className="ms-auto flex items-center gap-1.5 sm:gap-3">
          <Account />
          <ThemeSwitch />
        </div>
      </div>
      <StatusStrip />
    </header>
  )
}
