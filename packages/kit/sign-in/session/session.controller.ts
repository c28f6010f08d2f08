import { currentScope, events, service, settle, storage, useCaseService } from '#core'
import { restoreSession } from '../use-cases/restore-session'
import { changeUser } from './change-user'
import { recheckStore } from './recheck.store'
import { sessionChangedKey, sessionStore, sessionUserKey } from './session.store'

/**
 * Turns what happens around the page into changes of the session. It is a service and not a hook,
 * so that the check can start before the first render. The app starts one for each scope.
 */
export const sessionController = service({
  name: 'auth.sessionController',
  lifetime: 'scoped',
  needs: {
    session: sessionStore,
    recheck: recheckStore,
    change: changeUser,
    useCases: useCaseService,
    events,
    storage,
    scope: currentScope,
  },
  create({ session, recheck, change, useCases, ...deps }): void {
    const { signal } = deps.scope
    const forgetUser = (): void => change.commit({ status: 'unchecked' })

    let retry: ReturnType<typeof setTimeout> | undefined
    signal.addEventListener('abort', () => clearTimeout(retry))

    /** Asks who is signed in, and asks again, ever less often, while the server is in trouble. */
    async function restore(waitMs = 3000): Promise<void> {
      const outcome = await settle(useCases.execute(restoreSession, undefined))
      clearTimeout(retry)
      const mayPass =
        outcome.status === 'failed' && ['offline', 'timeout', 'server'].includes(outcome.error.kind)
      if (mayPass) retry = setTimeout(() => void restore(Math.min(waitMs * 2, 60_000)), waitMs)
    }

    function checkAgain(): void {
      if (recheck.getState().underWay || session.getState().status !== 'known') return
      recheck.setState({ underWay: restore().finally(() => recheck.setState({ underWay: undefined })) })
    }

    // The first 401 drops the scope, which silences the rest.
    deps.events.on('unauthenticated', () => {
      const { user, isTokenRefused } = session.getState()
      if (user) change.commit({ hasExpired: true, isTokenRefused })
    })

    deps.storage.watch(sessionChangedKey, forgetUser, signal)
    window.addEventListener('online', () => void restore(), { signal })

    // A sign-in on a page of the server's own tells no tab. So each says whom it has found, and asks again when
    // the user comes back to it.
    const userId = (): string | null => session.getState().user?.id ?? null
    const announce = (): void => deps.storage.set(sessionUserKey, userId())
    deps.storage.watch(
      sessionUserKey,
      () => deps.storage.get(sessionUserKey) !== userId() && checkAgain(),
      signal,
    )
    window.addEventListener('focus', checkAgain, { signal })

    const unsubscribe = session.subscribe((now, before) => {
      if (now.signOutError && !before.signOutError) retry = setTimeout(() => void restore(), 3000)
      if (before.status === 'checking' && now.status === 'known' && !now.checkError) announce()
    })
    signal.addEventListener('abort', unsubscribe)

    // The browser may keep this page whole for its Back button, while someone else signs in.
    window.addEventListener(
      'pagehide',
      ({ persisted }) => persisted && session.getState().user && forgetUser(),
      { signal },
    )
    window.addEventListener('pageshow', ({ persisted }) => persisted && void restore(), { signal })

    if (session.getState().status === 'unchecked') {
      session.setState({ status: 'checking' })
      void restore()
    } else announce()
  },
})
