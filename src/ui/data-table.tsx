import { type FocusEvent, type ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { ColumnHead } from './column-head'
import { cellLinkClasses, type Columns, orIfEmpty, tableColumns } from './columns'
import { type Selected, SelectionBar, Selector, useRowSelection } from './row-selection'
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from './table'
import { cn } from './utils'

export type { Column, Columns } from './columns'

export interface DataTableProps<Fields, Row> {
  readonly label: string
  readonly columns: Columns<Fields>
  readonly rows: readonly Row[]
  /** Names a row's checkbox, and its link where the first column is empty. */
  readonly nameOf: (row: Row) => string
  /** Wraps the first column's content in a link to the record. */
  readonly link?: (row: Row, content: ReactNode) => ReactNode
  /** A column's key, after a '-' for descending. The owner sorts the rows. */
  readonly sort?: string
  readonly onSortChange?: (sort: string | undefined) => void
  /** A row's buttons, which stay in view while the table scrolls sideways. */
  readonly actions?: (row: Row) => ReactNode
  /** The names of columns to leave out. The first one always shows. */
  readonly hidden?: readonly string[]
  /** A selection that the owner keeps, across pages. With `onSelect`, each row has a checkbox. */
  readonly selected?: readonly Selected[]
  readonly onSelect?: (rows: readonly Selected[], isSelected: boolean) => void
  /** Buttons for a selection that the table keeps itself, of the rows that it shows. */
  readonly bulkActions?: (selected: readonly Row[]) => ReactNode
}

/** It takes the row's colour, to hide what scrolls beneath. A cell's own border would scroll away. */
const pinned =
  'sticky end-0 w-0 bg-inherit px-1.5 before:absolute before:inset-y-0 before:start-0 before:border-s before:border-border'

/** A browser leaves what is partly in view where it is, even under the pinned column. The scroll margin clears that. */
function revealFocus({ target }: FocusEvent): void {
  if (target.matches(':focus-visible:not(.sticky *)')) {
    target.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
  }
}

/** Records in rows, with sorting, actions and a selection. */
export function DataTable<Fields, Row extends Fields & { readonly id: string }>({
  label,
  columns,
  rows,
  nameOf,
  link,
  sort,
  onSortChange,
  actions,
  hidden = [],
  selected,
  onSelect,
  bulkActions,
}: DataTableProps<Fields, Row>): ReactNode {
  const { t } = useText()
  const { ids, ticked, toggle, toggleAll } = useRowSelection(rows, nameOf, selected, onSelect)
  const isAllSelected = rows.length > 0 && ticked.length === rows.length
  const hasCheckboxes = !!(onSelect ?? bulkActions)
  const listed = tableColumns(columns).filter(({ name }, at) => at === 0 || !hidden.includes(name))
  // No server can sort by a computed column.
  const isSortable = ({ name, sortable }: (typeof listed)[number]): boolean =>
    sortable ?? (rows.length === 0 || rows.some((row) => name in row))

  return (
    <div data-slot="data-table">
      <Table
        label={label}
        className="[&_:is(a,button)]:scroll-me-24 [&_:is(a,button,input)]:scroll-mb-20"
        onFocus={revealFocus}
      >
        <TableHeader>
          <TableRow className="bg-muted">
            {hasCheckboxes && (
              <TableHead className="w-0 p-0">
                <Selector
                  label={t('Select all')}
                  checked={isAllSelected}
                  isMixed={ticked.length > 0 && !isAllSelected}
                  onChange={toggleAll}
                />
              </TableHead>
            )}
            {listed.map((column) => (
              <ColumnHead
                key={column.name}
                {...column}
                sort={sort}
                onSortChange={isSortable(column) ? onSortChange : undefined}
              />
            ))}
            {actions && (
              <TableHead className={pinned}>
                <span className="sr-only">{t('Actions')}</span>
              </TableHead>
            )}
          </TableRow>
        </TableHeader>
        <TableBody>
          {rows.map((row) => (
            <TableRow key={row.id} className={ids.has(row.id) ? 'bg-muted' : 'bg-card hover:bg-background'}>
              {hasCheckboxes && (
                <TableCell className="p-0">
                  <Selector
                    label={t('Select {name}', { name: nameOf(row) })}
                    checked={ids.has(row.id)}
                    onChange={(checked, isRange) => toggle(row, checked, isRange)}
                  />
                </TableCell>
              )}
              {listed.map(({ name, cell, align, isLong }, index) => (
                <TableCell
                  key={name}
                  className={cn(
                    'max-sm:max-w-44',
                    cellLinkClasses,
                    align && 'text-end tabular-nums',
                    index === 0 && 'font-medium',
                  )}
                >
                  {/* Clamping clips, so the padding leaves room for a link's focus ring. */}
                  <div className={cn(isLong && (link ? '-mx-1 line-clamp-2 px-1' : 'whitespace-pre-line'))}>
                    <bdi>
                      {link && index === 0
                        ? link(row, orIfEmpty(cell(row), nameOf(row)))
                        : orIfEmpty(cell(row))}
                    </bdi>
                  </div>
                </TableCell>
              ))}
              {actions && (
                <TableCell className={pinned}>
                  <div className="flex w-max">{actions(row)}</div>
                </TableCell>
              )}
            </TableRow>
          ))}
        </TableBody>
      </Table>
      {bulkActions && (
        <SelectionBar count={ticked.length}>{ticked.length > 0 && bulkActions(ticked)}</SelectionBar>
      )}
    </div>
  )
}
