import { isMissingCode, useReloadForMissingCode } from '@clean-react-starter/kit/runtime'
import { type ErrorComponentProps, Link, useRouter } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Button } from '@/ui/button'
import { Page } from '@/ui/page'
import { Failure } from './failure'

/** Takes the place of a page that has thrown, or whose code cannot be fetched. The shell stays. */
export function ErrorPage({ error, reset }: ErrorComponentProps): ReactNode {
  const { t } = useText()
  const router = useRouter()
  const isReloading = useReloadForMissingCode(error)
  if (isReloading) return <Page title={t('Loading…')} />

  // A browser remembers a script that failed, so only a reload asks for it again.
  const retry = (): void => (isMissingCode(error) ? location.reload() : void router.invalidate().then(reset))

  return (
    <Page title={t('Something went wrong')}>
      <Failure title={t('This page could not be shown')} error={error} onRetry={retry}>
        <Button asChild variant="outline" size="sm">
          <Link to="/">{t('Go to the home page')}</Link>
        </Button>
      </Failure>
    </Page>
  )
}
