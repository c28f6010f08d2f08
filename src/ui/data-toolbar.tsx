import { X } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { msg } from '@/core/text/translate'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { type Option, type Options, optionsOf, withLabels } from './options'
import { SearchInput } from './search-input'
import { Select } from './select'

export interface DataToolbarProps {
  readonly searchLabel: string
  readonly list: {
    readonly text: string
    readonly textTyped: (text: string) => void
    /** Whether a search or a filter is in force. */
    readonly isNarrowed: boolean
    readonly clearClicked: () => void
  }
  /** Such as "12 tickets". */
  readonly count: string
  /** Buttons at the end of the row. */
  readonly actions?: ReactNode
  /** The filters. */
  readonly children?: ReactNode
}

/** The search, the filters and the count above a list. */
export function DataToolbar({ searchLabel, list, count, actions, children }: DataToolbarProps): ReactNode {
  const { t } = useText()
  const toolbar = useRef<HTMLDivElement>(null)

  function clear(): void {
    // The button is about to go, and the focus would go with it.
    toolbar.current?.querySelector('input')?.focus()
    list.clearClicked()
  }

  return (
    <div
      ref={toolbar}
      data-slot="data-toolbar"
      className="flex flex-wrap items-center gap-2 *:data-[slot=combobox]:w-44 max-sm:*:data-[slot=combobox]:grow"
    >
      <SearchInput
        label={searchLabel}
        value={list.text}
        onValueChange={list.textTyped}
        className="w-full sm:w-56"
      />
      {children}
      {list.isNarrowed && (
        <Button variant="ghost" className="px-2.5" onClick={clear}>
          <X />
          {t('Clear filters')}
        </Button>
      )}
      <div className="ms-auto flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
        <p
          aria-live="polite"
          className="min-h-5 min-w-28 ps-2 text-end text-sm text-muted-foreground tabular-nums max-sm:min-w-0"
        >
          {count}
        </p>
        {actions}
      </div>
    </div>
  )
}

export const yesOrNo: readonly Option[] = /* @__PURE__ */ optionsOf({ true: msg('Yes'), false: msg('No') })

export interface SelectFilterProps {
  /** The field's name, such as "Status". */
  readonly label: string
  readonly options: Options
  /** '' lets everything through. */
  readonly value: string
  readonly onValueChange: (value: string) => void
  /** Shows in place of "All", while the list is filtered in a way that this cannot show. */
  readonly placeholder?: string
}

export function SelectFilter({
  label,
  options,
  value,
  onValueChange,
  placeholder,
}: SelectFilterProps): ReactNode {
  const { t, language } = useText()
  // In German, a noun keeps its capital.
  const field = language.code === 'en' ? label.toLowerCase() : label

  return (
    <div data-slot="select-filter" className="flex max-sm:grow">
      <span
        aria-hidden
        className="max-w-36 shrink-0 truncate rounded-s-md border border-e-0 border-input bg-muted px-3 text-sm/8.5 text-muted-foreground shadow-xs"
      >
        {label}
      </span>
      <Select
        aria-label={t('Filter by {field}', { field })}
        value={value || (placeholder ?? '')}
        onChange={(event) => onValueChange(event.target.value)}
        className="grow *:rounded-s-none *:text-ellipsis sm:max-w-48"
      >
        {placeholder && <option disabled>{placeholder}</option>}
        <option value="">{t('All')}</option>
        {withLabels(options).map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </Select>
    </div>
  )
}
