import { cva, type VariantProps } from 'class-variance-authority'
import { CircleAlert, Info } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

const alertVariants = cva('flex gap-3 rounded-lg border bg-card p-4 text-sm text-card-foreground', {
  variants: {
    variant: {
      default: '[&>svg]:text-primary',
      destructive: 'border-destructive/40 [&>svg]:text-destructive',
    },
  },
  defaultVariants: { variant: 'default' },
})

/** A message in the page. A destructive one is announced at once. */
export function Alert({
  variant,
  className,
  children,
  ...props
}: ComponentProps<'div'> & VariantProps<typeof alertVariants>): ReactNode {
  const isFailure = variant === 'destructive'
  const Icon = isFailure ? CircleAlert : Info

  return (
    <div
      data-slot="alert"
      role={isFailure ? 'alert' : 'note'}
      className={cn(alertVariants({ variant }), className)}
      {...props}
    >
      <Icon className="mt-0.5 size-4 shrink-0" />
      <div className="grid flex-1 gap-1">{children}</div>
    </div>
  )
}

export function AlertTitle({ className, ...props }: ComponentProps<'p'>): ReactNode {
  return <p data-slot="alert-title" className={cn('font-medium', className)} {...props} />
}

export function AlertDescription({ className, ...props }: ComponentProps<'p'>): ReactNode {
  return <p data-slot="alert-description" className={cn('text-muted-foreground', className)} {...props} />
}

export function AlertActions({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div data-slot="alert-actions" className={cn('mt-2 flex flex-wrap gap-2', className)} {...props} />
}
