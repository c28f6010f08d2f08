import { Slot } from 'radix-ui'
import { type ReactElement, type ReactNode, useId } from 'react'
import { cn } from './utils'

const layouts = {
  stack: 'grid gap-1.5',
  row: 'flex items-center gap-2',
  checkbox: 'flex flex-row-reverse items-center justify-end gap-2',
}

export interface FieldProps {
  readonly label: string
  readonly hint?: string
  readonly error?: string
  /** The label is above the control, before it in a `row`, or after it for a `checkbox`. */
  readonly layout?: keyof typeof layouts
  readonly className?: string
  /** The one control. */
  readonly children: ReactElement
}

/** Ties a label, a hint and an error to a control, for the eye and for a screen reader. */
export function Field({ label, hint, error, layout = 'stack', className, children }: FieldProps): ReactNode {
  const id = useId()
  const describedBy = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ')

  return (
    <div data-slot="field" className={cn('grid content-start gap-1.5 text-sm', className)}>
      <div className={layouts[layout]}>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <Slot.Root
          id={id}
          aria-invalid={error ? true : undefined}
          aria-describedby={describedBy || undefined}
        >
          {children}
        </Slot.Root>
      </div>
      {error && (
        <p ref={reveal} id={`${id}-error`} role="alert" className="font-medium text-destructive">
          {error}
        </p>
      )}
      {hint && (
        <p id={`${id}-hint`} className="text-muted-foreground">
          {hint}
        </p>
      )}
    </div>
  )
}

/** The focus has brought the control into view, and its message may be just past the edge. */
function reveal(message: HTMLElement | null): void {
  // jsdom cannot scroll.
  if (message?.parentElement?.contains(document.activeElement)) message.scrollIntoView?.({ block: 'nearest' })
}
