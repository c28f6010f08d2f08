import { useLocation } from '@tanstack/react-router'
import { useStoreState } from '#core'
import { returnPathOf } from '../session/redirect'
import { sessionStore } from '../session/session.store'
import type { User } from '../session/user'

interface AccountPresenter {
  readonly isHidden: boolean
  /** With every field that the app gives a user. */
  readonly user: User | null
  readonly name: string | undefined
  readonly redirect: string | undefined
}

export function useAccountPresenter(): AccountPresenter {
  const { status, user } = useStoreState(sessionStore)
  const isAtSignIn = useLocation({ select: ({ pathname }) => pathname === '/sign-in' })
  // The page for a provider is one button that says "Sign in", and a second one would lead nowhere.
  const isHidden = status === 'checking' || (__SIGN_IN__ === 'oidc' && isAtSignIn && !user)
  return { isHidden, user, name: user?.name, redirect: useLocation({ select: returnPathOf }) }
}
