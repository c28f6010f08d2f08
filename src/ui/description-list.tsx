import { Fragment, type ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Card } from './card'
import { cellLinkClasses, type Column, type Columns, listColumns, NoValue, orIfEmpty } from './columns'
import { cn } from './utils'

export interface DescriptionListProps<Fields> {
  readonly columns: Columns<Fields>
  readonly record: NoInfer<Fields>
  /** For a long record in two places: what a table shows and any long text, or all the rest. */
  readonly only?: 'main' | 'rest'
}

/** Every field of one record, in full. */
export function DescriptionList<Fields>({ columns, record, only }: DescriptionListProps<Fields>): ReactNode {
  // The labels and the cells are in the language.
  useText()
  const shown = listColumns(columns).filter(
    ({ inTable = true, isLong }) => !only || (inTable || !!isLong) === (only === 'main'),
  )

  return (
    <Card asChild className="gap-0 divide-y py-0 text-sm">
      <dl data-slot="description-list">
        {shown.map(({ name, label, cell }) => (
          <div key={name} className="grid gap-x-6 gap-y-1 px-5 py-3.5 sm:grid-cols-[12rem_1fr]">
            <dt className="font-medium text-muted-foreground">{label}</dt>
            <dd className={cn('max-w-prose whitespace-pre-wrap', cellLinkClasses)}>
              <bdi>{orIfEmpty(cell(record))}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  )
}

export interface PartsProps<Fields> {
  /** One object, or each of a list. */
  readonly of: readonly Fields[]
  readonly columns: Readonly<Record<string, Column<NoInfer<Fields>>>>
}

/** The objects that one field holds, each with its own labels. */
export function Parts<Fields>({ of, columns }: PartsProps<Fields>): ReactNode {
  const { translate } = useText()
  if (of.length === 0) return <NoValue />

  return (
    <div data-slot="parts" className="grid divide-y">
      {of.map((record, at) => (
        <dl
          key={at}
          className="grid grid-cols-[fit-content(50%)_minmax(0,1fr)] gap-x-4 gap-y-1 py-2 first:pt-0 last:pb-0"
        >
          {Object.entries(columns).map(([name, { label, cell }]) => (
            <Fragment key={name}>
              <dt className="text-muted-foreground">{translate(label)}</dt>
              <dd>
                <bdi>{orIfEmpty(cell(record))}</bdi>
              </dd>
            </Fragment>
          ))}
        </dl>
      ))}
    </div>
  )
}
