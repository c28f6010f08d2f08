import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Alert, AlertActions, AlertDescription, AlertTitle } from '@/ui/alert'
import { Button } from '@/ui/button'

interface FailureProps {
  readonly title: string
  readonly error: unknown
  readonly onRetry: () => void
  /** Other ways on. */
  readonly children?: ReactNode
}

export function Failure({ title, error, onRetry, children }: FailureProps): ReactNode {
  const { t, translate } = useText()

  return (
    <Alert variant="destructive">
      <AlertTitle>{title}</AlertTitle>
      <AlertDescription>{error instanceof Error ? translate(error.message) : String(error)}</AlertDescription>
      <AlertActions>
        <Button size="sm" onClick={onRetry}>
          {t('Try again')}
        </Button>
        {children}
      </AlertActions>
    </Alert>
  )
}
