import { createStore } from 'zustand'
import { type Container, currentScope, drafts, reporter, service, type Store, toAppError } from '#core'
import { sessionStore } from '#sign-in'

/** The scope that the pages run on. `generation` counts how often it has been replaced. */
export interface UserScope {
  readonly scope: Container
  readonly generation: number
}

/** Holds the current scope, and replaces it when the user changes. */
export interface UserScopes {
  readonly current: Store<UserScope>
  readonly scope: () => Container
}

export const userScopes = service({
  name: 'userScopes',
  lifetime: 'singleton',
  needs: { root: currentScope, session: sessionStore, reporter, drafts },
  create(deps): UserScopes {
    const current = createStore<UserScope>(() => ({ scope: deps.root.createScope(), generation: 0 }))

    /** Aborts the scope's calls, silences its notices and forgets its data, in every feature. */
    function renew(): void {
      const { scope, generation } = current.getState()
      scope.dispose().catch((error: unknown) => deps.reporter.report(toAppError(error), 'scope'))
      current.setState({ scope: deps.root.createScope(), generation: generation + 1 })
    }

    deps.session.subscribe((now, before) => {
      if (now.changes !== before.changes) {
        if (before.user) deps.drafts.keep(before.user.id)
        renew()
      }
      if (now.user) deps.drafts.welcome(now.user.id)
    })
    return { current, scope: () => current.getState().scope }
  },
})
