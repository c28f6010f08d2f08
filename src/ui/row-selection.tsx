import { type ComponentProps, type MouseEvent, type ReactNode, useId, useRef, useState } from 'react'
import { grouped } from '@/core/text/count'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { Checkbox } from './checkbox'
import { cn } from './utils'

export interface Selected {
  readonly id: string
  readonly name: string
}

interface RowSelection<Row> {
  readonly ids: ReadonlySet<string>
  /** The selected ones among the rows. */
  readonly ticked: readonly Row[]
  /** With `isRange`, so are the rows between this and the last one that was toggled. */
  readonly toggle: (row: Row, isSelected: boolean, isRange: boolean) => void
  readonly toggleAll: (isSelected: boolean) => void
}

/** A table's checkboxes. With no `onSelect`, it keeps the selection itself, and forgets rows that have gone. */
export function useRowSelection<Row extends { readonly id: string }>(
  rows: readonly Row[],
  nameOf: (row: Row) => string,
  selected?: readonly Selected[],
  onSelect?: (rows: readonly Selected[], isSelected: boolean) => void,
): RowSelection<Row> {
  const [own, setOwn] = useState<readonly Row[]>([])
  const last = useRef<string>(undefined)
  const ids = new Set((selected ?? own).map(({ id }) => id))
  const ticked = rows.filter(({ id }) => ids.has(id))

  function change(some: readonly Row[], isSelected: boolean): void {
    if (onSelect) {
      onSelect(
        some.map((row) => ({ id: row.id, name: nameOf(row) })),
        isSelected,
      )
    } else setOwn(isSelected ? [...ticked, ...some] : ticked.filter((row) => !some.includes(row)))
  }

  return {
    ids,
    ticked,
    toggle(row, isSelected, isRange) {
      const [at, other] = [rows.indexOf(row), isRange ? rows.findIndex(({ id }) => id === last.current) : -1]
      last.current = row.id
      change(other < 0 ? [row] : rows.slice(Math.min(at, other), Math.max(at, other) + 1), isSelected)
    },
    toggleAll: (isSelected) => change(rows, isSelected),
  }
}

interface SelectorProps {
  readonly label: string
  readonly checked: boolean
  readonly isMixed?: boolean
  readonly onChange: (checked: boolean, withShift: boolean) => void
}

/** The bar comes after all the rows, which is a long way by Tab. */
function focusBar({ currentTarget }: MouseEvent): void {
  const part = currentTarget.closest('[data-slot=section], [data-slot=page]') ?? document
  part.querySelector<HTMLElement>('[data-slot=selection-bar] button')?.focus()
}

/** The checkbox of a `DataTable`'s row, or of all its rows. */
export function Selector({ label, checked, isMixed = false, onChange }: SelectorProps): ReactNode {
  const { t } = useText()
  const id = useId()
  const [hasKeys, setHasKeys] = useState(false)

  return (
    <div
      className="relative"
      onFocus={({ target }) => setHasKeys(target.matches(':focus-visible'))}
      onBlur={({ currentTarget, relatedTarget }) => setHasKeys(currentTarget.contains(relatedTarget))}
    >
      {/* The label gives a finger more to hit. */}
      <label htmlFor={id} className="flex h-10 w-9 items-center ps-4 select-none">
        <Checkbox
          id={id}
          ref={(box) => {
            // HTML has no attribute for this.
            if (box) box.indeterminate = isMixed
          }}
          aria-label={label}
          checked={checked}
          onChange={({ target, nativeEvent }) =>
            onChange(target.checked, 'shiftKey' in nativeEvent && !!nativeEvent.shiftKey)
          }
        />
      </label>
      {checked && hasKeys && (
        <Button size="sm" className="absolute start-9 top-1 z-10 not-focus:sr-only" onClick={focusBar}>
          {t('Go to the actions')}
        </Button>
      )}
    </div>
  )
}

/** It keeps its place while it is empty, so that nothing moves, and its count is announced from the first. */
export function SelectionBar({
  count,
  note,
  isShown = count > 0,
  className,
  children,
  ...props
}: ComponentProps<'div'> & {
  readonly count: number
  readonly note?: string
  readonly isShown?: boolean
}): ReactNode {
  const { plural } = useText()

  return (
    <div
      data-slot="selection-bar"
      className={cn(
        'sticky bottom-[calc(1rem+var(--notices-height,0px))] mx-auto mt-2 flex min-h-12 w-fit flex-wrap items-center justify-center gap-x-2 gap-y-1 text-sm print:hidden',
        isShown && 'animate-enter rounded-xl border bg-popover p-1.5 text-popover-foreground shadow-lg',
        className,
      )}
      {...props}
    >
      <p aria-live="polite" className="tabular-nums not-empty:px-2">
        {count > 0 && (
          <span className="font-medium">{grouped(count, plural(count, '# selected', '# selected'))}</span>
        )}
        {note && <span className="text-muted-foreground"> {note}</span>}
      </p>
      {children}
    </div>
  )
}
