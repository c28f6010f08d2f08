import { useProviderSignInController, useProviderSignInPresenter } from '@clean-react-starter/kit/sign-in'
import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Alert, AlertDescription, AlertTitle } from '@/ui/alert'
import { Button } from '@/ui/button'
import { Card } from '@/ui/card'

/** Only a click leaves for the provider, so no failure there can become a loop. */
export function ProviderSignIn({ redirect }: { redirect: string | undefined }): ReactNode {
  const { t } = useText()
  const { failure } = useProviderSignInPresenter()
  const { signInClicked, isLeaving } = useProviderSignInController(redirect)

  return (
    <Card className="px-5">
      <p className="text-sm text-muted-foreground">
        {t("You will sign in on your organisation's page, and then come back here.")}
      </p>
      {failure && (
        <Alert variant="destructive">
          <AlertTitle>{t('You are not signed in')}</AlertTitle>
          <AlertDescription>{failure}</AlertDescription>
        </Alert>
      )}
      <Button data-account="sign-in" pending={isLeaving} onClick={signInClicked}>
        {t('Sign in')}
      </Button>
    </Card>
  )
}
