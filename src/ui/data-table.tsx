import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react'
import { type ReactNode, useId, useState } from 'react'
import { Button } from './button'
import { Checkbox } from './checkbox'
import { cellLinkClasses, type Columns, listColumns, orIfEmpty } from './columns'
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
  /** Buttons for the selected rows. With it, each row has a checkbox. */
  readonly bulkActions?: (selected: readonly Row[]) => ReactNode
}

/** It takes the row's colour, to hide what scrolls beneath. A cell's own border would scroll away. */
const pinned =
  'sticky end-0 w-0 bg-inherit px-1.5 before:absolute before:inset-y-0 before:start-0 before:border-s before:border-border'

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
  bulkActions,
}: DataTableProps<Fields, Row>): ReactNode {
  const [selectedIds, setSelectedIds] = useState<ReadonlySet<string>>(new Set())
  // A row that a filter or another page hides must not be acted on unseen.
  const selected = rows.filter(({ id }) => selectedIds.has(id))
  const isAllSelected = rows.length > 0 && selected.length === rows.length
  const select = (chosen: readonly Row[]): void => setSelectedIds(new Set(chosen.map(({ id }) => id)))
  const listed = listColumns(columns)

  return (
    <div data-slot="data-table">
      {/* The margin makes what takes the focus scroll clear of the pinned column. */}
      <Table label={label} className="[&_:is(a,button)]:scroll-me-24">
        <TableHeader>
          <TableRow className="bg-muted">
            {bulkActions && (
              <TableHead className="w-0 p-0">
                <Selector
                  label="Select all"
                  checked={isAllSelected}
                  isMixed={selected.length > 0 && !isAllSelected}
                  onChange={(checked) => select(checked ? rows : [])}
                />
              </TableHead>
            )}
            {listed.map((column) => (
              <ColumnHead
                key={column.name}
                {...column}
                sort={sort}
                onSortChange={column.sortable === false ? undefined : onSortChange}
              />
            ))}
            {actions && (
              <TableHead className={pinned}>
                <span className="sr-only">Actions</span>
              </TableHead>
            )}
          </TableRow>
        </TableHeader>
        <TableBody>
          {rows.map((row) => (
            <TableRow
              key={row.id}
              className={selectedIds.has(row.id) ? 'bg-muted' : 'bg-card hover:bg-background'}
            >
              {bulkActions && (
                <TableCell className="p-0">
                  <Selector
                    label={`Select ${nameOf(row)}`}
                    checked={selectedIds.has(row.id)}
                    onChange={(checked) =>
                      select(checked ? [...selected, row] : selected.filter((other) => other !== row))
                    }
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
                    {link && index === 0
                      ? link(row, orIfEmpty(cell(row), nameOf(row)))
                      : orIfEmpty(cell(row))}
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
        <SelectionBar count={selected.length}>{selected.length > 0 && bulkActions(selected)}</SelectionBar>
      )}
    </div>
  )
}

const orders = {
  none: { Icon: ChevronsUpDown, next: (name: string) => name },
  ascending: { Icon: ArrowUp, next: (name: string) => `-${name}` },
  descending: { Icon: ArrowDown, next: () => undefined },
}

interface ColumnHeadProps {
  readonly name: string
  readonly label: string
  readonly align?: 'end'
  readonly sort: string | undefined
  readonly onSortChange: ((sort: string | undefined) => void) | undefined
}

function ColumnHead({ name, label, align, sort, onSortChange }: ColumnHeadProps): ReactNode {
  const order = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined
  const { Icon, next } = orders[order ?? 'none']

  return (
    <TableHead aria-sort={order} className={cn(align && 'text-end')}>
      {onSortChange ? (
        <Button
          variant="ghost"
          size="sm"
          className={cn(
            '-mx-2.25 gap-1.5 px-2 align-middle [&_svg]:size-3.5',
            align && 'flex-row-reverse',
            order && 'text-foreground',
          )}
          onClick={() => onSortChange(next(name))}
        >
          <span>{label}</span>
          <Icon />
        </Button>
      ) : (
        label
      )}
    </TableHead>
  )
}

interface SelectorProps {
  readonly label: string
  readonly checked: boolean
  readonly isMixed?: boolean
  readonly onChange: (checked: boolean) => void
}

function Selector({ label, checked, isMixed = false, onChange }: SelectorProps): ReactNode {
  const id = useId()

  return (
    // The label gives a finger more to hit.
    <label htmlFor={id} className="flex h-10 w-9 items-center ps-4">
      <Checkbox
        id={id}
        ref={(box) => {
          // HTML has no attribute for this.
          if (box) box.indeterminate = isMixed
        }}
        aria-label={label}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
    </label>
  )
}

/** It keeps its place while it is empty, so that nothing moves, and its count is announced from the first. */
function SelectionBar({
  count,
  children,
}: {
  readonly count: number
  readonly children: ReactNode
}): ReactNode {
  return (
    <div
      className={cn(
        'sticky bottom-4 mx-auto mt-2 flex min-h-12 w-fit flex-wrap items-center justify-center gap-x-2 text-sm',
        count > 0 &&
          'animate-enter rounded-xl border bg-popover p-1 px-1.5 text-popover-foreground shadow-lg',
      )}
    >
      <p aria-live="polite" className="font-medium tabular-nums not-empty:px-2">
        {count > 0 && `${count} selected`}
      </p>
      {children}
    </div>
  )
}
