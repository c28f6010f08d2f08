import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

/** The look that every text control shares. Text under 16 px would make a phone zoom in. */
export const controlClasses =
  'w-full rounded-md border border-input bg-card px-3 text-base shadow-xs placeholder:text-muted-foreground focus-visible:-outline-offset-1 disabled:cursor-not-allowed disabled:opacity-50 aria-invalid:border-destructive aria-invalid:outline-destructive sm:text-sm [&[readonly]]:text-muted-foreground'

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input data-slot="input" className={cn(controlClasses, 'h-9', className)} {...props} />
}
