import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

/** Holds the place of something that is loading. Give it that thing's size. */
export function Skeleton({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return (
    <div
      data-slot="skeleton"
      className={cn('animate-pulse rounded-md border border-transparent bg-secondary', className)}
      {...props}
    />
  )
}

/** Holds the place of a list of cards. */
export function SkeletonList({
  count = 4,
  className,
}: {
  readonly count?: number
  readonly className?: string
}): ReactNode {
  return (
    <div data-slot="skeleton-list" className={cn('grid auto-rows-[7.75rem] gap-3', className)}>
      {Array.from({ length: count }, (_, index) => (
        <Skeleton key={index} className="rounded-xl" />
      ))}
    </div>
  )
}
