import { ListFilter, X } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { isCalendar, isChoice, isNumeric } from '@/core/text/holds'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { type Column, type Columns, tableColumns } from './columns'
import { ChoicesFilter, RangeEnd } from './filter-controls'
import { MenuButton } from './menu-button'
import { TagsInput } from './tags-input'

interface Filter {
  readonly values?: readonly string[]
  readonly from?: string
  readonly to?: string
}

export interface AddFilterProps<Fields> {
  /** What each `holds` decides its filter: a range of days or numbers, or several values at once. */
  readonly columns: Columns<Fields>
  /** The fields that have a control of their own beside this, which shows a filter by one value. */
  readonly besides?: readonly string[]
  readonly list: {
    readonly filterOn: (name: string) => Filter
    readonly filterChanged: (name: string, changes: Filter) => void
  }
}

/** The menu "Add filter", and a row with the filters that were added or that the URL holds. It goes into a `DataToolbar`. */
export function AddFilter<Fields>({ columns, besides = [], list }: AddFilterProps<Fields>): ReactNode {
  const { t } = useText()
  const row = useRef<HTMLDivElement>(null)
  const menu = useRef<HTMLDivElement>(null)
  const [added, setAdded] = useState<readonly string[]>([])

  const offered = tableColumns(columns).flatMap(({ name, ...column }) => {
    const filter = list.filterOn(name)
    const control = controlFor(column, filter, (changes) => change(name, changes))
    const isInForce =
      !!(filter.from || filter.to) || (filter.values?.length ?? 0) > Number(besides.includes(name))
    // The URL has these names for the list itself.
    return control && !['q', 'sort', 'page'].includes(name)
      ? { name, label: column.label, control, isShown: isInForce || added.includes(name) }
      : []
  })

  function change(name: string, changes: Filter): void {
    // One that is emptied stays under the user's fingers.
    if (!added.includes(name)) setAdded([...added, name])
    list.filterChanged(name, changes)
  }

  function add(name: string): void {
    flushSync(() => setAdded([...added, name]))
    row.current?.querySelector<HTMLElement>(`[data-filter="${name}"] input`)?.focus()
  }

  function remove(name: string): void {
    menu.current?.querySelector('button')?.focus()
    setAdded((now) => now.filter((other) => other !== name))
    list.filterChanged(name, { values: [], from: '', to: '' })
  }

  if (offered.length === 0) return null
  return (
    <>
      <div ref={menu}>
        <MenuButton label={t('Add filter')} icon={<ListFilter />} items={offered} onSelect={add} />
      </div>
      <div
        ref={row}
        data-slot="added-filters"
        className="order-last flex w-full flex-wrap items-start gap-2 empty:hidden"
      >
        {offered
          .filter(({ isShown }) => isShown)
          .map(({ name, label, control }) => (
            <div
              key={name}
              role="group"
              aria-label={label}
              data-filter={name}
              className="flex flex-wrap items-start gap-x-2 rounded-lg border bg-card p-1.5 ps-3 text-sm max-sm:w-full"
            >
              <span aria-hidden className="leading-9 font-medium max-sm:grow">
                {label}
              </span>
              <div className="flex flex-wrap items-start gap-2 max-sm:order-last max-sm:w-full max-sm:pe-1.5 max-sm:*:grow">
                {control}
              </div>
              <Button
                variant="ghost"
                size="icon"
                aria-label={t('Remove the filter {name}', { name: label })}
                onClick={() => remove(name)}
              >
                <X />
              </Button>
            </div>
          ))}
      </div>
    </>
  )
}

function controlFor<Row>(
  { label, holds }: Column<Row>,
  { values = [], from = '', to = '' }: Filter,
  onChange: (changes: Filter) => void,
): ReactNode {
  if (isNumeric(holds) || isCalendar(holds)) {
    return (
      <>
        <RangeEnd
          {...{ label, holds }}
          end="from"
          value={from}
          onValueChange={(value) => onChange({ from: value })}
        />
        <RangeEnd
          {...{ label, holds }}
          end="to"
          value={to}
          onValueChange={(value) => onChange({ to: value })}
        />
      </>
    )
  }
  const props = {
    'aria-label': label,
    value: values,
    onValueChange: (chosen: string[]) => onChange({ values: chosen }),
  }
  if (holds === 'tags') {
    return (
      <div className="w-56">
        <TagsInput {...props} />
      </div>
    )
  }
  if (isChoice(holds)) return <ChoicesFilter labels={holds.labels} {...props} />
  const Picker = typeof holds === 'object' && 'Picker' in holds && holds.Picker
  return (
    Picker && (
      <div className="max-w-lg *:items-center **:data-[slot=combobox]:w-40 **:data-[slot=combobox]:grow">
        <Picker {...props} />
      </div>
    )
  )
}
