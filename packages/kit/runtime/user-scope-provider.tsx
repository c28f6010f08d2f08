import type { ReactNode } from 'react'
import { useStore } from 'zustand'
import { ContainerProvider, useService } from '#core'
import { useSessionFailures } from '#sign-in'
import { useDoubleClickGuard } from './double-click'
import { useFocusKeeper } from './focus-keeper'
import { userScopes } from './user-scope'

/**
 * Goes around the layout. It runs all inside it on the current user's scope, leads to the sign-in page after a 401,
 * keeps the focus, and makes a double click one change. It draws nothing.
 */
export function UserScopeProvider({ children }: { children: ReactNode }): ReactNode {
  const { scope, generation } = useStore(useService(userScopes).current)
  useFocusKeeper()
  useDoubleClickGuard()

  return (
    // The key makes a new scope start on new components, with none of the last one's state.
    <ContainerProvider key={generation} container={scope}>
      {children}
      {/* Last, so that whatever shows notices listens before this speaks. */}
      <SessionFailures />
    </ContainerProvider>
  )
}

function SessionFailures(): ReactNode {
  useSessionFailures()
  return null
}
