import { Fragment, type ReactNode, type SyntheticEvent, useEffect, useRef } from 'react'
import { useText } from '@/core/text/use-text'
import { Alert, AlertActions, AlertTitle } from './alert'
import { Button } from './button'
import { cn } from './utils'

export interface FormProps {
  /** What `useCommandForm` gives. */
  readonly form: {
    readonly failure: string | undefined
    readonly takeTheirs?: () => void
    readonly isSubmitting: boolean
    readonly submit: (event: SyntheticEvent) => void
  }
  readonly submitLabel: string
  /** More buttons, after the one that submits. */
  readonly actions?: ReactNode
  readonly className?: string
  readonly children: ReactNode
}

/** A conflict's choice floats over the fields that it is about, where the window has room for both. */
const keptInSight = 'bottom-0 shadow-lg [@media(height>30rem)]:sticky'

/** Fields, then any failure that belongs to none of them, then the buttons. */
export function Form({ form, submitLabel, actions, className, children }: FormProps): ReactNode {
  const { t } = useText()
  const failure = useRef<HTMLDivElement>(null)
  const hasFailed = !!form.failure && !form.isSubmitting

  // A tall form has its failure out of sight of its first field. A field with a message of its own comes first.
  useEffect(() => {
    const focused = document.activeElement
    if (!hasFailed) return
    const isAtField = focused?.ariaInvalid === 'true'
    const wanted = isAtField ? focused : failure.current
    // jsdom cannot scroll.
    wanted?.scrollIntoView?.({ block: 'nearest' })
    if (!isAtField && focused && isScrolledAway(focused)) failure.current?.focus()
  }, [hasFailed])

  return (
    <form
      data-slot="form"
      method="post"
      noValidate
      onSubmit={form.submit}
      className={cn('grid gap-5', form.takeTheirs && '**:scroll-mb-56', className)}
    >
      {children}
      {form.failure && (
        <Alert
          ref={failure}
          variant="destructive"
          tabIndex={-1}
          className={cn('scroll-mb-20 outline-none', form.takeTheirs && keptInSight)}
        >
          <AlertTitle>{form.failure}</AlertTitle>
          {form.takeTheirs && (
            <AlertActions>
              <Button variant="outline" size="sm" onClick={form.takeTheirs}>
                {t('Use their values')}
              </Button>
            </AlertActions>
          )}
        </Alert>
      )}
      <div className="flex flex-wrap gap-2">
        <Button type="submit" pending={form.isSubmitting}>
          {submitLabel}
        </Button>
        {actions}
      </div>
    </form>
  )
}

function isScrolledAway(element: Element): boolean {
  const { top = 0 } = element.closest('dialog')?.getBoundingClientRect() ?? {}
  return element.getBoundingClientRect().top < top
}

/** A control for each field, so that one which is missing is a type error. */
export type ControlsOf<Fields> = { readonly [Name in keyof Fields]-?: ReactNode }

/** Shows the controls, in the order that they are written. */
export function Controls({ of }: { readonly of: Readonly<Record<string, ReactNode>> }): ReactNode {
  return Object.entries(of).map(([name, control]) => <Fragment key={name}>{control}</Fragment>)
}
