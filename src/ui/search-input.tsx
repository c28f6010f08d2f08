import { Search } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Input } from './input'
import { cn } from './utils'

export interface SearchInputProps {
  /** Its accessible name, and its placeholder. */
  readonly label: string
  readonly value: string
  readonly onValueChange: (value: string) => void
  readonly className?: string
}

export function SearchInput({ label, value, onValueChange, className }: SearchInputProps): ReactNode {
  // What an input method is still composing shows in the box, and is not searched for.
  const [unfinished, setUnfinished] = useState<string>()

  return (
    <div data-slot="search-input" className={cn('relative', className)}>
      <Search className="pointer-events-none absolute start-3 top-2.5 size-4 text-muted-foreground" />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        value={unfinished ?? value}
        onChange={({ target }) => (unfinished === undefined ? onValueChange : setUnfinished)(target.value)}
        onCompositionStart={({ currentTarget }) => setUnfinished(currentTarget.value)}
        onCompositionEnd={({ currentTarget }) => {
          setUnfinished(undefined)
          onValueChange(currentTarget.value)
        }}
        className="ps-9"
      />
    </div>
  )
}
