import { Columns3, Download, X } from 'lucide-react'
import { type ReactNode, useLayoutEffect, useRef } from 'react'
import { formatCount } from '@/core/text/count'
import type { SheetColumns } from '@/core/text/holds'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { type Columns, tableColumns } from './columns'
import { MenuButton } from './menu-button'
import { Progress, type Work } from './query-state'
import { type Selected, SelectionBar } from './row-selection'

interface TableProps {
  /** What `tableShown` gives. */
  readonly table: {
    readonly selected: readonly Selected[]
    readonly unseen: number
    readonly hasMore: boolean
    readonly total: number | undefined
    readonly hidden: readonly string[]
    readonly work: Work | undefined
  }
  /** What `useTableControls` gives. */
  readonly controls: {
    readonly allClicked: () => void
    readonly deselect: (ids: readonly string[]) => void
    readonly columnToggled: (name: string) => void
    readonly exportClicked: (columns: SheetColumns) => void
  }
}

/** "Columns" and "Export". */
export function TableTools<Fields>({
  columns,
  table,
  controls,
}: TableProps & { readonly columns: Columns<Fields> }): ReactNode {
  const { t } = useText()
  const items = tableColumns(columns).map(({ name, label }, at) => ({
    name,
    label,
    checked: at === 0 || !table.hidden.includes(name),
    // It names the record, and links to it.
    disabled: at === 0,
  }))

  return (
    <div data-slot="table-tools" className="flex gap-2 print:hidden">
      {items.length > 1 && (
        <MenuButton
          label={t('Columns')}
          icon={<Columns3 />}
          items={items}
          onSelect={controls.columnToggled}
        />
      )}
      <Button
        variant="outline"
        aria-disabled={!!table.work}
        className="aria-disabled:opacity-50"
        onClick={() => controls.exportClicked(columns)}
      >
        <Download />
        {t('Export')}
      </Button>
    </div>
  )
}

/** Floats under a table. It says what is selected, with `children` as its buttons, and shows any long work. */
export function TableBar({
  table,
  controls,
  children,
}: TableProps & { readonly children?: ReactNode }): ReactNode {
  const { t } = useText()
  const { selected, unseen, hasMore, total, work } = table
  const isShown = selected.length > 0 || !!work
  const bar = useRef<HTMLDivElement>(null)
  const focused = useRef<Element>(undefined)

  // The buttons and the progress take each other's place, and the focus would go with them.
  useLayoutEffect(() => {
    if (!focused.current || focused.current.isConnected) return
    focused.current = undefined
    if (document.activeElement === document.body) bar.current?.querySelector('button')?.focus()
  })

  return (
    <SelectionBar
      ref={bar}
      count={selected.length}
      note={unseen > 0 ? t('({count} not on this page)', { count: formatCount(unseen) }) : undefined}
      isShown={isShown}
      className={isShown ? 'mt-0' : 'sr-only'}
      onFocus={({ target }) => (focused.current = target)}
    >
      {work && <Progress {...work} className="w-72 px-2" />}
      {selected.length > 0 && !work && (
        <>
          {hasMore && (
            <Button variant="link" size="sm" onClick={controls.allClicked}>
              {total === undefined
                ? t('Select all pages')
                : t('Select all {count}', { count: formatCount(total) })}
            </Button>
          )}
          {children}
          <Button
            variant="ghost"
            size="icon"
            aria-label={t('Clear selection')}
            className="-order-1 -me-3 size-8"
            onClick={() => controls.deselect(selected.map(({ id }) => id))}
          >
            <X />
          </Button>
        </>
      )}
    </SelectionBar>
  )
}
