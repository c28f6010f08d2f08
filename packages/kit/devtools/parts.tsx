// The panel's own controls. It takes the app's colours but none of its parts, which a team may change or delete.
import { cloneElement, type ComponentProps, type ReactElement, type ReactNode, useId } from 'react'
import { twMerge } from 'tailwind-merge'

const looks = {
  default: 'bg-primary text-primary-foreground',
  secondary: 'bg-secondary text-secondary-foreground',
  destructive: 'bg-destructive text-destructive-foreground',
  outline: 'border-border bg-card text-card-foreground',
  ghost: 'text-muted-foreground hover:bg-accent hover:text-accent-foreground',
}

const sizes = { default: 'h-9 px-3.5', sm: 'h-8 px-2.5', icon: 'size-9' }

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: keyof typeof looks
  readonly size?: keyof typeof sizes
}

export function Button({
  variant = 'default',
  size = 'default',
  className,
  ...props
}: ButtonProps): ReactNode {
  const shape =
    'inline-flex shrink-0 cursor-pointer items-center justify-center gap-2 rounded-md border border-transparent font-medium whitespace-nowrap disabled:cursor-not-allowed disabled:opacity-50 aria-busy:cursor-progress [&_svg]:size-4 [&_svg]:shrink-0'
  return (
    <button type="button" className={twMerge(shape, looks[variant], sizes[size], className)} {...props} />
  )
}

export function Badge({
  variant,
  children,
}: {
  variant: keyof typeof looks
  children: ReactNode
}): ReactNode {
  const shape = 'shrink-0 rounded-full border border-transparent px-2 py-0.5 text-xs font-medium'
  return <span className={twMerge(shape, looks[variant])}>{children}</span>
}

const control =
  'h-9 w-full rounded-md border border-input bg-card px-3 placeholder:text-muted-foreground max-sm:text-base'

export function Input(props: ComponentProps<'input'>): ReactNode {
  return <input className={props.type === 'checkbox' ? 'size-4 accent-primary' : control} {...props} />
}

export function Select(props: ComponentProps<'select'>): ReactNode {
  return <select className={control} {...props} />
}

interface FieldProps {
  readonly label: string
  readonly hint?: string
  readonly layout?: 'stack' | 'row'
  readonly children: ReactElement<{ id?: string; 'aria-describedby'?: string }>
}

export function Field({ label, hint, layout, children }: FieldProps): ReactNode {
  const id = useId()
  return (
    <div className="grid content-start gap-1.5">
      <div className={layout === 'row' ? 'flex items-center gap-2' : 'grid gap-1.5'}>
        <label htmlFor={id} className="shrink-0 font-medium">
          {label}
        </label>
        {cloneElement(children, { id, 'aria-describedby': hint && `${id}-hint` })}
      </div>
      {hint && (
        <p id={`${id}-hint`} className="text-muted-foreground">
          {hint}
        </p>
      )}
    </div>
  )
}
