import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Button } from '@/ui/button'
import { Page } from '@/ui/page'

export function NotFoundPage(): ReactNode {
  const { t } = useText()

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
