import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

/** The browser's own checkbox, drawn and announced as a switch. Label it with `<Field layout="checkbox">`. */
export function Switch({ className, ...props }: Omit<ComponentProps<'input'>, 'type'>): ReactNode {
  return (
    <input
      data-slot="switch"
      type="checkbox"
      // oxlint-disable-next-line jsx-a11y/role-has-required-aria-props -- A checkbox tells its own state.
      role="switch"
      className={cn(
        'h-5 w-9 shrink-0 cursor-pointer appearance-none rounded-full border border-transparent bg-input p-px shadow-xs transition-colors checked:bg-primary disabled:cursor-not-allowed disabled:opacity-50',
        // The thumb is all border, which forced colours keep.
        'before:block before:size-4 before:rounded-full before:border-8 before:border-card before:transition-[margin] checked:before:ms-4',
        className,
      )}
      {...props}
    />
  )
}
