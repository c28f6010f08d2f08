import { ChevronsUpDown, LoaderCircle } from 'lucide-react'
import {
  type ChangeEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
} from 'react'
import { searchable } from '@/core/text/text'
import { useText } from '@/core/text/use-text'
import { ComboboxList, type Matches } from './combobox-list'
import { type ControlProps, isComposing, useInputRef, useTextControl } from './control'
import { Input } from './input'
import type { Option } from './options'
import { cn } from './utils'

export interface ComboboxProps extends ControlProps<string | null, string>, Matches {
  /** Shown for the value, which need not be among the options. */
  readonly valueLabel: string
  /** Gives the text to search for: '' as the list opens, and undefined once no search is needed. */
  readonly onSearch: (text: string | undefined) => void
  /** The label of any other value, for a form that must show someone else's choice. */
  readonly labelOf?: (value: string) => Promise<string>
  /** In a form's field, offers to make the one that the search has not found. It gets what was typed. */
  readonly onCreate?: (text: string) => void
  readonly placeholder?: string
  readonly className?: string
}

/**
 * Chooses one of many, by a search that its owner runs. Emptying the text clears the value to ''. Whoever has
 * typed a whole label has chosen it. Other text gives way to the value when the focus goes, unless this has a
 * `name`: in a form's field it stays, and holds up the save.
 */
export function Combobox({
  value,
  onValueChange,
  valueLabel,
  options: found,
  onSearch,
  onCreate,
  labelOf,
  isLoading,
  hasMore,
  error,
  className,
  ref,
  ...props
}: ComboboxProps): ReactNode {
  const { t } = useText()
  const listId = useId()
  const input = useInputRef(ref)
  const [isOpen, setIsOpen] = useState(false)
  const [typed, setTyped] = useState<string>()
  const [pointedAt, setPointedAt] = useState<string>()
  /** Lets a save go on that is waiting for the search. */
  const release = useRef<() => void>(undefined)

  const isTyped = (label: string): boolean => !!typed && searchable(label) === searchable(typed)
  const isUnfinished = !!typed?.trim() && !(value && isTyped(valueLabel))
  const named = isLoading || error ? [] : found.filter(({ label }) => isTyped(label))
  // Of two with one name, only the user can say which.
  const whole = named.length === 1 ? named[0] : undefined

  const text = typed?.trim() ?? ''
  const mayCreate = !!onCreate && !!props.name && isUnfinished && !isLoading && !error && named.length === 0
  const creation = {
    value: '',
    label: found.length > 0 ? t('Create another…') : t('Create “{text}”…', { text }),
  }
  const options = mayCreate ? [...found, creation] : found

  const hasList = isOpen && options.length > 0
  const bestMatch = typed && !error ? (named[0] ?? options[0]) : undefined
  // While a search loads, the options answer an earlier one, so Enter must not pick any.
  const active = isLoading ? undefined : (options.find((option) => option.value === pointedAt) ?? bestMatch)
  const activeIndex = active ? options.indexOf(active) : -1

  function finish(): Promise<void> | undefined {
    if (!isUnfinished || !(isLoading || whole)) return undefined
    setIsOpen(false)
    return new Promise((resolve) => (release.current = resolve))
  }
  useTextControl(
    input,
    { isUnfinished, finish, textOf: labelOf },
    isUnfinished ? (error ?? t('Choose one from the list.')) : '',
  )

  // The focus may go before the search has answered.
  const settle = useEffectEvent(() => {
    if (isUnfinished && isLoading) return
    if (isUnfinished && whole && !isOpen) choose(whole)
    else release.current?.()
  })
  useEffect(() => settle())
  useEffect(() => () => release.current?.(), [])

  function open(): void {
    if (isOpen) return
    setIsOpen(true)
    onSearch(typed ?? '')
  }

  function choose(option?: Option): void {
    if (option === creation) onCreate?.(text)
    else if (option) onValueChange(option.value)
    if (!isOpen && typed === undefined) return
    setIsOpen(false)
    setTyped(undefined)
    setPointedAt(undefined)
    onSearch(undefined)
  }

  function textChanged(event: ChangeEvent<HTMLInputElement>): void {
    const next = event.target.value
    open()
    setTyped(next)
    setPointedAt(undefined)
    if (!isComposing(event)) onSearch(next)
    if (next.trim() === '' && value) onValueChange('')
  }

  function keyPressed(event: KeyboardEvent<HTMLInputElement>): void {
    if (isComposing(event) || event.currentTarget.readOnly) return

    if (event.key === 'ArrowDown') {
      open()
      if (!event.altKey) setPointedAt(options[(activeIndex + 1) % options.length]?.value)
    } else if (event.key === 'ArrowUp') {
      open()
      setPointedAt(options.at(Math.max(activeIndex, 0) - 1)?.value)
    } else if (event.key === 'Enter' && isOpen) {
      if (active || !typed) choose(active)
    } else if (event.key === 'Escape' && isOpen) choose()
    else return

    // Otherwise Enter would submit a form, and Escape would close a dialog.
    event.preventDefault()
  }

  return (
    <div data-slot="combobox" className={cn('relative', className)}>
      <Input
        {...props}
        ref={input}
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        aria-autocomplete="list"
        aria-expanded={hasList}
        aria-controls={hasList ? listId : undefined}
        aria-activedescendant={hasList && active ? `${listId}-${activeIndex}` : undefined}
        value={typed ?? (value ? valueLabel : '')}
        onChange={textChanged}
        onCompositionEnd={(event) => isOpen && onSearch(event.currentTarget.value)}
        onKeyDown={keyPressed}
        onClick={({ currentTarget }) => {
          if (currentTarget.readOnly) return
          if (!isOpen) currentTarget.select()
          open()
        }}
        onBlur={() =>
          isUnfinished && props.name ? setIsOpen(false) : choose(isUnfinished ? whole : undefined)
        }
        className="pe-9 text-ellipsis"
      />
      <span className="pointer-events-none absolute end-3 top-2.5 text-muted-foreground *:size-4">
        {isLoading && (isOpen || isUnfinished) ? (
          <LoaderCircle className="animate-spin" />
        ) : (
          <ChevronsUpDown />
        )}
      </span>
      {isOpen && (
        <ComboboxList
          id={listId}
          value={value || null}
          {...{ active, options, isLoading, hasMore, error }}
          onChoose={choose}
        />
      )}
    </div>
  )
}
