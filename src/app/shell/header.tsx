import { focusHeading } from '@clean-react-starter/kit/runtime'
import { type ReactNode, useLayoutEffect } from 'react'
import { useText } from '@/core'
import { Account, useNavigationAccessSelector } from '@/features/auth'
import { ThemeSwitch } from '@/ui/theme-switch'
import { Brand } from './brand'
import { LanguageSwitch } from './language-switch'
import { Menu } from './menu'
import { RouteProgress } from './route-progress'
import { Sidebar } from './sidebar'
import { SidebarToggle } from './sidebar-toggle'
import { StatusStrip } from './status-strip'

/** The side bar, and the bar along the top. index.html draws the same frame until the app runs. */
export function Header(): ReactNode {
  const { t } = useText()
  const navigation = useNavigationAccessSelector()
  useLayoutEffect(() => {
    document.documentElement.classList.toggle('sidebar-none', navigation === 'hidden')
  }, [navigation])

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
        {t('Skip to content')}
      </a>
      <RouteProgress />
      <div className="flex h-14 items-center gap-2 border-b ps-2 pe-4">
        {navigation === 'shown' ? (
          <>
            <Menu />
            <SidebarToggle />
          </>
        ) : (
          <div className="w-1" />
        )}
        {/* While the side bar shows, the name moves into its top row. */}
        <div className="start-4 top-3.5 z-40 max-w-52 shrink-0 with-sidebar:fixed max-sm:[&_span]:sr-only">
          <Brand />
        </div>
        <div className="fixed inset-y-0 start-0 z-30 hidden w-sidebar with-sidebar:block">
          {navigation === 'shown' ? (
            <Sidebar />
          ) : (
            <div className="h-full border-e border-sidebar-border bg-sidebar" />
          )}
        </div>
        <div className="flex flex-1 items-center justify-end gap-1 sm:gap-3">
          <Account />
          {__TRANSLATED__ && <LanguageSwitch />}
          <ThemeSwitch />
        </div>
      </div>
      <StatusStrip />
    </header>
  )
}
