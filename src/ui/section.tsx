import { type ReactNode, useId } from 'react'

export interface SectionProps {
  readonly title: string
  /** Buttons or links beside the heading. */
  readonly actions?: ReactNode
  readonly children: ReactNode
}

/** A part of a page, under a heading of its own. */
export function Section({ title, actions, children }: SectionProps): ReactNode {
  const id = useId()

  return (
    <section data-slot="section" aria-labelledby={id} className="mt-4 grid gap-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 id={id} className="font-heading text-lg font-semibold">
          {title}
        </h2>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  )
}
