import { CircleCheck, X } from 'lucide-react'
import { type ReactNode, useEffect, useEffectEvent } from 'react'
import { createPortal } from 'react-dom'
import { useText } from '@/core/text/use-text'
import { Alert, AlertDescription, AlertTitle } from './alert'
import { Button } from './button'

export interface Toast {
  readonly id: number
  readonly kind: 'success' | 'failure'
  readonly title: string
  readonly description?: string
}

export interface ToasterProps {
  readonly toasts: readonly Toast[]
  readonly onDismiss: (id: number) => void
}

/** Notices in a corner. A success goes by itself; a failure stays until it is dismissed. */
export function Toaster({ toasts, onDismiss }: ToasterProps): ReactNode {
  const { t } = useText()

  // A live region directly in the body is the one thing that a modal does not cover.
  return createPortal(
    <section
      data-slot="toaster"
      aria-label={t('Notices')}
      aria-live="polite"
      className="pointer-events-none fixed start-4 bottom-4 z-50 grid w-[min(24rem,100%-2rem)] gap-2 print:hidden"
    >
      {toasts.map((toast) => {
        const Item = toast.kind === 'success' ? Success : Failure
        return <Item key={toast.id} toast={toast} dismiss={() => onDismiss(toast.id)} />
      })}
    </section>,
    document.body,
  )
}

interface ItemProps {
  readonly toast: Toast
  readonly dismiss: () => void
}

function Success({ toast, dismiss }: ItemProps): ReactNode {
  const expire = useEffectEvent(dismiss)
  useEffect(() => {
    const timer = setTimeout(() => expire(), 5000)
    return () => clearTimeout(timer)
  }, [])

  return (
    <p className="flex w-fit animate-enter gap-3 rounded-lg border border-transparent bg-foreground px-4 py-3 text-sm font-medium text-background shadow-lg">
      <CircleCheck className="mt-0.5 size-4 shrink-0" />
      <span>{toast.title}</span>
    </p>
  )
}

function Failure({ toast, dismiss }: ItemProps): ReactNode {
  const { t } = useText()

  return (
    <Alert variant="destructive" className="pointer-events-auto relative animate-enter pe-12 shadow-lg">
      <AlertTitle>{toast.title}</AlertTitle>
      {toast.description && <AlertDescription>{toast.description}</AlertDescription>}
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('Dismiss')}
        className="absolute end-2 top-2"
        onClick={dismiss}
      >
        <X />
      </Button>
    </Alert>
  )
}
