import { useIsHeldBack } from '@clean-react-starter/kit/runtime'
import { Link, type NotFoundRouteProps } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Button } from '@/ui/button'
import { Page } from '@/ui/page'

export function NotFoundPage({ data }: NotFoundRouteProps): ReactNode {
  const { t } = useText()
  const isHeldBack = useIsHeldBack(data)
  if (isHeldBack) return <p data-slot="loading" role="status" aria-label={t('Loading')} />

  return (
    <Page
      title={t('Page not found')}
      description={t('Nothing lives at this address. The link may be old, or mistyped.')}
    >
      <Button asChild className="w-fit">
        <Link to="/">{t('Go to the home page')}</Link>
      </Button>
    </Page>
  )
}
