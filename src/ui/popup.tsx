import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

/** Floats under its parent element, or over it where room is short. */
export function Popup({ className, ...props }: Omit<ComponentProps<'div'>, 'ref'>): ReactNode {
  return (
    <div
      data-slot="popup"
      className={cn(
        'anchored z-50 flex max-h-[min(18rem,45dvh)] flex-col rounded-lg border bg-popover text-sm text-popover-foreground shadow-lg',
        className,
      )}
      {...props}
    />
  )
}
