import { type ComponentProps, type ReactNode, useId } from 'react'
import { Modal, type ModalProps } from './modal'
import { cn } from './utils'

export interface DialogProps extends ModalProps {
  readonly title: string
  readonly description?: string
}

/** A modal, open for as long as it is rendered. It takes the focus, and then gives it back. */
export function Dialog({ title, description, className, children, ...props }: DialogProps): ReactNode {
  const id = useId()

  return (
    <Modal
      data-slot="dialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={description && `${id}-description`}
      className={cn(
        'm-auto max-h-[calc(100%-2rem)] w-[min(28rem,100%-2rem)] animate-enter rounded-xl border bg-popover p-6 text-popover-foreground shadow-xl',
        className,
      )}
      {...props}
    >
      <h2 id={`${id}-title`} className="line-clamp-4 font-heading text-lg font-semibold">
        {title}
      </h2>
      {description && (
        <p id={`${id}-description`} className="mt-1.5 text-sm text-muted-foreground">
          {description}
        </p>
      )}
      <div className="mt-6 grid gap-6">{children}</div>
    </Modal>
  )
}

export function DialogFooter({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return (
    <div data-slot="dialog-footer" className={cn('flex flex-wrap justify-end gap-2', className)} {...props} />
  )
}
