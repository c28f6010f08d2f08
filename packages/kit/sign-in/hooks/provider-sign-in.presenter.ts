import { useStoreState } from '#core'
import { sessionStore } from '../session/session.store'

export function useProviderSignInPresenter(): { readonly failure: string | undefined } {
  const { user, signInError, checkError } = useStoreState(sessionStore)
  // One who is signed in has only gone Back over the callback, and is about to move on.
  return { failure: user ? undefined : (signInError ?? checkError)?.text }
}
