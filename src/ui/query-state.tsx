import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Alert, AlertActions, AlertDescription, AlertTitle } from './alert'
import { Button } from './button'
import { SkeletonList } from './skeleton'
import { cn } from './utils'

/** How the loading of some data is going: the `load` that a query use case gives. */
export interface LoadState {
  readonly hasData: boolean
  readonly isFetching: boolean
  readonly isPrevious?: boolean
  readonly error: { readonly message: string; readonly text?: string } | undefined
  readonly retry: () => void
}

export interface QueryStateProps {
  readonly load: LoadState
  readonly loading?: ReactNode
  /** Shown in place of the children. Pass `isEmpty && <EmptyState … />`. */
  readonly empty?: ReactNode
  readonly children?: ReactNode
}

/** The loading, failed and empty states of a query. Data that is on screen stays when a refresh fails, and fades while that of another search is on its way. */
export function QueryState({
  load,
  loading = <SkeletonList />,
  empty,
  children,
}: QueryStateProps): ReactNode {
  const { t } = useText()

  return (
    <div
      data-slot="query-state"
      aria-busy={load.isPrevious || undefined}
      className={cn('grid gap-3', load.isPrevious && 'opacity-40 transition-opacity delay-100')}
    >
      <LoadFailure load={load} />
      {load.hasData && (empty || children)}
      {!load.hasData && !load.error && (
        <div data-slot="loading" role="status" aria-label={t('Loading')}>
          {loading}
        </div>
      )}
    </div>
  )
}

/** The failed state alone, for a view that has something to show before its data comes. */
export function LoadFailure({
  load,
  title,
}: {
  readonly load: LoadState
  readonly title?: string
}): ReactNode {
  const { t } = useText()
  if (!load.error) return null

  return (
    <Alert variant="destructive">
      <AlertTitle>
        {title ?? (load.hasData ? t('Could not refresh, so this may be out of date') : t('Could not load'))}
      </AlertTitle>
      <AlertDescription>{load.error.text ?? load.error.message}</AlertDescription>
      <AlertActions>
        <Button variant="outline" size="sm" pending={load.isFetching} onClick={load.retry}>
          {t('Try again')}
        </Button>
      </AlertActions>
    </Alert>
  )
}
