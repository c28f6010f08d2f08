import { useService, useUseCase } from '#core'
import { sessionStore } from '../session/session.store'
import { beginSignIn } from '../use-cases/begin-sign-in'

interface ProviderSignInController {
  readonly signInClicked: () => void
  readonly isLeaving: boolean
}

export function useProviderSignInController(returnTo: string | undefined): ProviderSignInController {
  const session = useService(sessionStore)
  const { execute, isPending } = useUseCase(beginSignIn)

  return {
    signInClicked: () =>
      void execute({ returnTo }, { silentError: true }).then(
        (outcome) => outcome.status === 'failed' && session.setState({ signInError: outcome.error }),
      ),
    isLeaving: isPending,
  }
}
