import { type ReactNode, useState } from 'react'
import { formatCount } from '@/core/text/count'
import { msg } from '@/core/text/translate'
import { useText } from '@/core/text/use-text'
import { Badge } from './badge'
import { Button } from './button'

/** What an import would do with each row of a file, or has done. */
export interface Report {
  readonly summary: string
  readonly length: number
  readonly lines: (
    count: number,
  ) => readonly { readonly place: string; readonly kind: keyof typeof kinds; readonly text: string }[]
}

const kinds = {
  problem: { label: msg('Problem'), variant: 'destructive' },
  new: { label: msg('New'), variant: 'default' },
  changed: { label: msg('Change'), variant: 'secondary' },
} as const

const linesAtOnce = 50

export function ImportReport({
  title,
  report,
}: {
  readonly title: string
  readonly report: Report
}): ReactNode {
  const { t, translate } = useText()
  const [shown, setShown] = useState(linesAtOnce)

  return (
    <div data-slot="import-report" className="grid gap-3 text-sm">
      <h3 className="text-base font-semibold">{title}</h3>
      <ul aria-label={title} className="divide-y rounded-lg border">
        {report.lines(shown).map(({ place, kind, text }) => (
          <li
            key={place}
            className="grid grid-cols-[1fr_auto] gap-x-3 gap-y-1 px-3 py-2 sm:grid-cols-[9.5rem_5rem_1fr]"
          >
            <span className="text-muted-foreground tabular-nums">{place}</span>{' '}
            <Badge variant={kinds[kind].variant} className="h-fit">
              {translate(kinds[kind].label)}
            </Badge>{' '}
            <span className="whitespace-pre-line max-sm:col-span-2">{text}</span>
          </li>
        ))}
      </ul>
      {report.length > shown && (
        <Button
          variant="outline"
          size="sm"
          className="w-fit"
          onClick={() => setShown(shown + linesAtOnce * 4)}
        >
          {t('Show more ({count} left)', { count: formatCount(report.length - shown) })}
        </Button>
      )}
    </div>
  )
}
