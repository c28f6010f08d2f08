import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import type { Option } from './options'
import { Popup } from './popup'
import { cn } from './utils'

/** What a search has found, or why it has not. */
export interface Matches {
  readonly options: readonly Option[]
  /** True until the options answer the latest search, so also while that is debounced. */
  readonly isLoading?: boolean
  /** There are more matches than options. */
  readonly hasMore?: boolean
  /** Why the search failed. */
  readonly error?: string
}

interface ComboboxListProps extends Matches {
  /** Each option's id is this, a hyphen and its index. */
  readonly id: string
  readonly value: string | null
  readonly active: Option | undefined
  readonly onChoose: (option: Option) => void
}

/** The open list of a `Combobox`, whose input keeps the focus and the keys. */
export function ComboboxList({
  id,
  value,
  active,
  onChoose,
  options,
  isLoading,
  hasMore,
  error,
}: ComboboxListProps): ReactNode {
  const { t } = useText()
  const none = isLoading ? t('Searching…') : t('No matches')

  return (
    // A press in the list must leave the focus in the input.
    <Popup onMouseDown={(event) => event.preventDefault()}>
      {options.length > 0 && (
        <div
          id={id}
          role="listbox"
          aria-label={t('Matches')}
          aria-busy={isLoading}
          tabIndex={-1}
          className="scroll-py-1 overflow-y-auto p-1"
        >
          {options.map((option, index) => (
            // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The input has the focus and the keys.
            <div
              key={option.value}
              ref={option === active ? reveal : undefined}
              id={`${id}-${index}`}
              role="option"
              aria-selected={option === active}
              onClick={() => onChoose(option)}
              className="flex cursor-default items-center justify-between gap-2 rounded-sm px-2 py-1.5 hover:bg-muted aria-selected:bg-accent aria-selected:outline-hidden"
            >
              <span>{option.label}</span>
              {option.value === value && <Check className="size-4 shrink-0" />}
            </div>
          ))}
        </div>
      )}
      <p
        role="status"
        className={cn(
          'px-3 py-2 text-muted-foreground not-first:border-t empty:sr-only',
          error && 'text-destructive',
        )}
      >
        {error ?? (options.length === 0 ? none : hasMore && t('Type to narrow the list'))}
      </p>
    </Popup>
  )
}

function reveal(option: HTMLElement | null): void {
  // jsdom cannot scroll.
  option?.scrollIntoView?.({ block: 'nearest' })
}
