import { cva, type VariantProps } from 'class-variance-authority'
import { LoaderCircle } from 'lucide-react'
import { Slot } from 'radix-ui'
import type { ComponentProps, MouseEvent, ReactNode } from 'react'
import { cn } from './utils'
import { wrapText } from './wrap-text'

export const buttonVariants = cva(
  'relative inline-flex shrink-0 cursor-pointer items-center justify-center gap-2 rounded-md border border-transparent text-sm font-medium whitespace-nowrap transition-colors select-none disabled:cursor-not-allowed disabled:opacity-50 aria-busy:cursor-progress [&_svg]:size-4 [&_svg]:shrink-0',
  {
    variants: {
      variant: {
        default: 'bg-primary text-primary-foreground shadow-xs hover:bg-primary/90',
        destructive: 'bg-destructive text-destructive-foreground shadow-xs hover:bg-destructive/90',
        outline: 'border-border bg-card text-card-foreground shadow-xs hover:bg-accent',
        secondary: 'bg-secondary text-secondary-foreground hover:bg-accent',
        ghost: 'text-muted-foreground hover:bg-accent hover:text-accent-foreground',
        link: 'text-primary underline-offset-4 hover:underline',
        /** No look of its own: for something, such as an image, that only needs to be pressable. */
        invisible: 'font-[inherit] text-inherit',
      },
      size: { default: 'h-9 px-3.5', sm: 'h-8 px-2.5', lg: 'h-11 px-5 text-base', icon: 'size-9' },
    },
    defaultVariants: { variant: 'default', size: 'default' },
  },
)

export interface ButtonProps extends ComponentProps<'button'>, VariantProps<typeof buttonVariants> {
  /** Shows a spinner and ignores presses. Unlike `disabled`, it keeps the focus and the width. */
  readonly pending?: boolean
  /** Gives the look to the child, such as a link, in place of a `<button>`. */
  readonly asChild?: boolean
}

export function Button({ asChild, children, ...props }: ButtonProps): ReactNode {
  const Element = asChild ? Slot.Root : 'button'

  return (
    <Element type={asChild ? undefined : 'button'} {...buttonAttributes(props)}>
      <Slot.Slottable>{asChild ? children : wrapText(children)}</Slot.Slottable>
      {props.pending && spinner}
    </Element>
  )
}

/** The attributes of a button's element. */
export function buttonAttributes({
  variant,
  size,
  pending,
  className,
  onClick,
  ...props
}: ButtonProps): ComponentProps<'button'> & { 'data-slot': string; className: string } {
  // The label turns clear but stays, so that it holds the width and still names the button.
  const whilePending = pending && '[-webkit-text-fill-color:transparent] *:not-last:opacity-0'

  return {
    'data-slot': 'button',
    className: cn(buttonVariants({ variant, size }), whilePending, className),
    'aria-busy': pending || undefined,
    'aria-disabled': pending || undefined,
    onClick: pending ? (event: MouseEvent) => event.preventDefault() : onClick,
    ...props,
  }
}

export const spinner = <LoaderCircle className="absolute animate-spin" />
