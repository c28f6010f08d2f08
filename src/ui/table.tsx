import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

/** A table that scrolls sideways inside its own frame, so that the page never does. */
export function Table({
  label,
  className,
  ...props
}: ComponentProps<'table'> & { readonly label: string }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="relative overflow-x-auto rounded-xl border bg-card shadow-xs print:overflow-visible"
    >
      <table
        data-slot="table"
        aria-label={label}
        className={cn('w-max min-w-full text-sm print:w-full', className)}
        {...props}
      />
    </div>
  )
}

export function TableHeader({ className, ...props }: ComponentProps<'thead'>): ReactNode {
  return <thead data-slot="table-header" className={cn('border-b bg-muted', className)} {...props} />
}

export function TableBody({ className, ...props }: ComponentProps<'tbody'>): ReactNode {
  return <tbody data-slot="table-body" className={cn('divide-y', className)} {...props} />
}

export function TableRow(props: ComponentProps<'tr'>): ReactNode {
  return <tr data-slot="table-row" {...props} />
}

export function TableHead({ className, ...props }: ComponentProps<'th'>): ReactNode {
  return (
    <th
      data-slot="table-head"
      scope="col"
      className={cn('h-10 px-4 text-start font-medium whitespace-nowrap text-muted-foreground', className)}
      {...props}
    />
  )
}

export function TableCell({ className, ...props }: ComponentProps<'td'>): ReactNode {
  return <td data-slot="table-cell" className={cn('h-12 max-w-xs px-4 py-1.5', className)} {...props} />
}
