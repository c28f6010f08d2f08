import { Calendar } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Reading } from '@/core/text/typed-day'
import { useText } from '@/core/text/use-text'
import { type ControlProps, useInputRef, useTextControl } from './control'
import { Input } from './input'

/** How one kind of value is typed, and how it goes into the browser's own picker. */
export interface Notation {
  readonly picker: 'date' | 'datetime-local'
  readonly example: () => string
  readonly read: (text: string) => Reading
  readonly asTyped: (value: string) => string
  readonly asPrinted: (value: string) => string
  readonly asPicked: (value: string) => string
}

export type CalendarInputProps = ControlProps<string | null, string> & {
  readonly autoComplete?: string
  readonly placeholder?: string
}

/** What `DayInput` and `InstantInput` are made of: a box for text, with the browser's calendar at its end. */
export function CalendarInput({
  notation,
  value,
  onValueChange,
  ref,
  ...props
}: CalendarInputProps & { readonly notation: Notation }): ReactNode {
  const { language } = useText()
  const input = useInputRef(ref)
  const [typed, setTyped] = useState<{
    readonly text: string
    readonly value: string
    readonly code: string
  }>()
  const held = value ?? ''
  // What has been typed stays as it is, for as long as it stands for the value.
  const text = typed?.value === held && typed.code === language.code ? typed.text : notation.asTyped(held)
  const { problem } = text.trim() ? notation.read(text) : {}

  function changed(next: string): void {
    // Text that is no value is given as it is. So it is never taken for a blank, and is not lost with a sign-in.
    const meant = next.trim() && (notation.read(next).value ?? next)
    setTyped({ text: next, value: meant, code: language.code })
    onValueChange(meant)
  }

  function finish(): void {
    // It has been filled in with no event.
    if (input.current && input.current.value !== text) changed(input.current.value)
  }
  useTextControl(input, { finish, textOf: notation.asPrinted }, problem)

  return (
    <div data-slot="calendar-input" className="relative">
      <Input
        autoComplete="off"
        placeholder={notation.example()}
        {...props}
        ref={input}
        value={text}
        onChange={(event) => changed(event.target.value)}
        onBlur={() => setTyped(undefined)}
        className="pe-10 tabular-nums rtl:text-right"
      />
      {/* For a mouse or a finger. The keyboard and a screen reader have the text. */}
      <input
        aria-hidden
        tabIndex={-1}
        type={notation.picker}
        value={problem ? '' : notation.asPicked(held)}
        onClick={(event) => event.currentTarget.showPicker?.()}
        onChange={(event) => {
          changed(event.target.value)
          setTyped(undefined)
        }}
        // Keys would edit it unseen.
        onKeyDown={() => input.current?.focus()}
        className="peer absolute inset-y-0 end-0 w-10 cursor-pointer opacity-0"
      />
      <Calendar className="pointer-events-none absolute end-3 top-2.5 size-4 text-muted-foreground peer-hover:text-foreground" />
    </div>
  )
}
