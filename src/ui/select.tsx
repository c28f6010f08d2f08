import { ChevronDown } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { controlClasses } from './input'
import { cn } from './utils'

/** The browser's own `<select>`, which a phone shows as its own picker. Give it `<option>`s. */
export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return (
    <div className={cn('relative', className)}>
      <select data-slot="select" className={cn(controlClasses, 'h-9 appearance-none pe-9')} {...props} />
      <ChevronDown className="pointer-events-none absolute end-3 top-2.5 size-4 text-muted-foreground" />
    </div>
  )
}

/** An `<option>` for each value, under its label. */
export function Options({ labels }: { readonly labels: Readonly<Record<string, string>> }): ReactNode {
  return Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ))
}
