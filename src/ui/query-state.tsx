import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { LoadFailure, Loading, type LoadState } from './load-state'
import { cn } from './utils'

export { LoadFailure, type LoadState }

export const progressClasses =
  'h-2 grow appearance-none overflow-hidden rounded-full bg-secondary indeterminate:animate-pulse indeterminate:bg-primary/50 [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-transparent [&::-webkit-progress-value]:bg-primary'

export interface QueryStateProps {
  readonly load: LoadState
  readonly loading?: ReactNode
  /** Shown in place of the children. Pass `isEmpty && <EmptyState … />`. */
  readonly empty?: ReactNode
  readonly children?: ReactNode
}

/** The loading, failed and empty states of a query. Data that is on screen stays when a refresh fails, and fades while that of another search is on its way. */
export function QueryState({ load, loading, empty, children }: QueryStateProps): ReactNode {
  return (
    <div
      data-slot="query-state"
      aria-busy={load.isPrevious || undefined}
      className={cn(
        'grid gap-3',
        load.isPrevious && load.hasData && 'opacity-40 transition-opacity delay-100',
      )}
    >
      <LoadFailure load={load} />
      {load.progress && <Reading {...load.progress} />}
      {load.hasData && (empty || children)}
      {!load.hasData && !load.error && <Loading>{loading}</Loading>}
    </div>
  )
}

function Reading({ count, total, stop }: NonNullable<LoadState['progress']>): ReactNode {
  const { t } = useText()
  const label =
    total === undefined
      ? t('Reading the whole list: {count} so far', { count })
      : t('Reading the whole list: {count} of {total}', { count, total })

  return <Progress name={t('Records read')} {...{ label, count, total, stop }} />
}

/** Long work: how far it has come, in words and in numbers. */
export interface Work extends NonNullable<LoadState['progress']> {
  readonly label: string
}

/** A bar for some work, with a button that stops it. */
export function Progress({
  name,
  label,
  count,
  total,
  stop,
  className,
}: Work & { readonly name?: string; readonly className?: string }): ReactNode {
  const { t } = useText()

  return (
    <div data-slot="progress" className={cn('flex flex-wrap items-center gap-x-3 gap-y-1', className)}>
      <p className="w-full text-sm text-muted-foreground tabular-nums">{label}</p>
      <progress
        aria-label={name ?? t('Progress')}
        value={total && count / total}
        className={progressClasses}
      />
      <Button variant="outline" size="sm" onClick={stop}>
        {t('Stop')}
      </Button>
    </div>
  )
}
