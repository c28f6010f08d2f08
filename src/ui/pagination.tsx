import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Button } from './button'

export interface PaginationProps {
  /** Counts from 1. */
  readonly page: number
  /** Undefined if there is a next page, and nobody knows how many more. */
  readonly pageCount: number | undefined
  readonly onPageChange: (page: number) => void
}

export function Pagination({ page, pageCount, onPageChange }: PaginationProps): ReactNode {
  const { t } = useText()
  // At either end the button is only marked as disabled, so that it keeps the keyboard's focus.
  const stepTo = (target: number): ComponentProps<'button'> =>
    target >= 1 && target <= (pageCount ?? Infinity)
      ? {
          onClick(event) {
            // A click that a key makes has a count of 0.
            if (event.detail === 0) keepInSight(event.currentTarget)
            onPageChange(target)
          },
        }
      : { 'aria-disabled': true, className: 'cursor-not-allowed opacity-50' }

  return (
    <nav data-slot="pagination" aria-label={t('Pages')} className="flex items-center justify-center gap-4">
      <Button variant="outline" size="icon" aria-label={t('Previous page')} {...stepTo(page - 1)}>
        <ChevronLeft className="rtl:-scale-x-100" />
      </Button>
      <p aria-live="polite" className="text-sm text-muted-foreground tabular-nums">
        {pageCount === undefined
          ? t('Page {page}', { page })
          : t('Page {page} of {pageCount}', { page, pageCount })}
      </p>
      <Button variant="outline" size="icon" aria-label={t('Next page')} {...stepTo(page + 1)}>
        <ChevronRight className="rtl:-scale-x-100" />
      </Button>
    </nav>
  )
}

/** A new page scrolls to the top, and has another height. This lasts until the user does anything else. */
function keepInSight(button: HTMLElement): void {
  if (typeof IntersectionObserver === 'undefined') return
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.some(({ intersectionRatio }) => intersectionRatio < 1)) {
        button.scrollIntoView({ block: 'center' })
      }
    },
    { threshold: [0, 1] },
  )
  observer.observe(button)

  const watch = new AbortController()
  watch.signal.addEventListener('abort', () => observer.disconnect())
  for (const type of ['keydown', 'wheel', 'pointerdown', 'focusin']) {
    window.addEventListener(type, () => watch.abort(), { signal: watch.signal })
  }
}
