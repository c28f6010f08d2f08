import { useSignInPageController, useSignInPagePresenter } from '@clean-react-starter/kit/sign-in'
import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Page } from '@/ui/page'
import { PasswordSignIn } from './password-sign-in'
import { ProviderSignIn } from './provider-sign-in'

export function SignInPage({ redirect }: { redirect: string | undefined }): ReactNode {
  const { t } = useText()
  const { isInMemory } = useSignInPagePresenter()
  useSignInPageController(redirect)

  return (
    <Page title={t('Sign in')} className="mx-auto max-w-sm">
      {/* In memory there is no provider, so the demo accounts stand in for it. */}
      {__SIGN_IN__ !== 'oidc' || (__IN_MEMORY__ && isInMemory) ? (
        <PasswordSignIn />
      ) : (
        <ProviderSignIn redirect={redirect} />
      )}
    </Page>
  )
}
