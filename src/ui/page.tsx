import { type ReactNode, useEffect } from 'react'
import { cn } from './utils'

export interface PageProps {
  /** The page's `h1`, and the start of the document's title. */
  readonly title: string
  readonly description?: string
  /** Buttons or links beside the heading. */
  readonly actions?: ReactNode
  /** The way back up, shown above the heading. */
  readonly breadcrumbs?: ReactNode
  /** Uses the whole width, as a table of many columns needs. Other pages keep a readable measure. */
  readonly wide?: boolean
  readonly className?: string
  readonly children?: ReactNode
}

/** The frame of every page. The shell moves the focus to its heading after a navigation. */
export function Page({
  title,
  description,
  actions,
  breadcrumbs,
  wide,
  className,
  children,
}: PageProps): ReactNode {
  useEffect(() => {
    const appTitle = import.meta.env.APP_TITLE
    document.title = title === appTitle ? title : `${title} · ${appTitle}`
  }, [title])

  return (
    <div data-slot="page" data-wide={wide || undefined} className={cn('grid gap-6', className)}>
      <div className="flex gap-4 max-lg:flex-col lg:items-end">
        <div className="grid grow gap-1.5">
          {breadcrumbs && <div className="mb-1 text-sm text-muted-foreground">{breadcrumbs}</div>}
          <h1
            tabIndex={-1}
            className="font-heading text-2xl font-semibold tracking-tight outline-none sm:text-3xl"
          >
            <bdi>{title}</bdi>
          </h1>
          {description && <p className="max-w-3xl text-pretty text-muted-foreground">{description}</p>}
        </div>
        {/* They grow away from the edge, so one that comes late, after a permission check, moves no other. */}
        {actions && (
          <div className="flex shrink-0 flex-wrap gap-2 lg:min-w-72 lg:flex-row-reverse">{actions}</div>
        )}
      </div>
      {children}
    </div>
  )
}
