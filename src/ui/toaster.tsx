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
  /** For a failure: gives it the button "Try again". */
  readonly retry?: () => void
}

export interface ToasterProps {
  readonly toasts: readonly Toast[]
  readonly onDismiss: (id: number) => void
}

/** Notices in a corner. A success goes by itself; a failure stays until it is dismissed, or its owner drops it. */
export function Toaster({ toasts, onDismiss }: ToasterProps): ReactNode {
  const { t } = useText()

  // A live region directly in the body is the one thing that a modal does not cover.
  return createPortal(
    <section
      ref={toasts.some(({ kind }) => kind === 'failure') ? makeRoom : undefined}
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

/** styles.css lengthens the page by as much, so that its end can be scrolled clear. */
function makeRoom(toaster: HTMLElement): (() => void) | undefined {
  if (typeof ResizeObserver === 'undefined') return undefined
  const { style } = document.documentElement
  const observer = new ResizeObserver(() =>
    style.setProperty('--notices-height', `${toaster.offsetHeight + 16}px`),
  )
  observer.observe(toaster)
  return () => {
    observer.disconnect()
    style.removeProperty('--notices-height')
  }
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
    <Alert
      variant="destructive"
      className="pointer-events-auto relative max-h-[30dvh] animate-enter overflow-y-auto p-3 pe-11 shadow-lg"
    >
      <AlertTitle>{toast.title}</AlertTitle>
      {toast.description && <AlertDescription>{toast.description}</AlertDescription>}
      {toast.retry && (
        <Button variant="outline" size="sm" className="mt-1 w-fit" onClick={toast.retry}>
          {t('Try again')}
        </Button>
      )}
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('Dismiss')}
        className="absolute end-1 top-1"
        onClick={dismiss}
      >
        <X />
      </Button>
    </Alert>
  )
}
