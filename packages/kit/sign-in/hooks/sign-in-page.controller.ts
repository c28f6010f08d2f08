import { useRouter } from '@tanstack/react-router'
import { useEffect } from 'react'
import { useStoreState } from '#core'
import { safeRedirect } from '../session/redirect'
import { sessionStore } from '../session/session.store'

export function useSignInPageController(redirect: string | undefined): void {
  const { history } = useRouter()
  const isSignedIn = useStoreState(sessionStore).user !== null

  // A sign-in mounts the page anew, on the user's own scope. That is when it moves on.
  useEffect(() => {
    if (isSignedIn) {
      history.replace(import.meta.env.BASE_URL + safeRedirect(redirect).slice(1), undefined, {
        ignoreBlocker: true,
      })
    }
  }, [isSignedIn, redirect, history])
}
