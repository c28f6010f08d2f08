import { useRouteNeeds, UserScopeProvider } from '@clean-react-starter/kit/runtime'
import { Outlet } from '@tanstack/react-router'
import { type ReactNode, Suspense } from 'react'
import { Guard } from '@/features/auth'
import { Confirmations } from './confirmations'
import { Header } from './header'
import { Notices } from './notices'

/** What surrounds every page. */
export function Shell(): ReactNode {
  return (
    <UserScopeProvider>
      {/* Before the rest, so that it listens before any of their effects can speak. */}
      <Notices />
      <div className="with-sidebar:ps-sidebar">
        <Header />
        <main id="main" className="page-width pt-8 pb-24 has-data-wide:max-w-none print:p-0">
          {/* A page waits here for a service that is made asynchronously. */}
          <Suspense>
            <GuardedPage />
          </Suspense>
        </main>
      </div>
      <Confirmations />
    </UserScopeProvider>
  )
}

/** Shows the page only to those who may see it, and takes a visitor who is signed out to sign in. */
function GuardedPage(): ReactNode {
  return (
    <Guard needs={useRouteNeeds()}>
      <Outlet />
    </Guard>
  )
}
