import { type ReactNode, type SyntheticEvent, useLayoutEffect } from 'react'
import { type ControlProps, useInputRef } from './control'
import { Input } from './input'

export type DateTimeInputProps = ControlProps<string | null, string>

/** An ISO instant, edited in the user's time zone. It gives '' when empty, and 'incomplete' when half typed. */
export function DateTimeInput({ value, onValueChange, ref, ...props }: DateTimeInputProps): ReactNode {
  const inputRef = useInputRef(ref)

  // A `value` prop would wipe what is half typed, which the browser reports as ''.
  useLayoutEffect(() => {
    if (inputRef.current) show(inputRef.current, value)
  }, [inputRef, value])

  function report({ currentTarget }: SyntheticEvent<HTMLInputElement>): void {
    if (!shows(currentTarget, value)) onValueChange(read(currentTarget))
  }

  return (
    <Input
      {...props}
      ref={inputRef}
      type="datetime-local"
      // Without a limit, the year takes six digits.
      max="9999-12-31T23:59"
      onChange={report}
      // No change is fired between empty and half typed.
      onKeyUp={report}
      onBlur={report}
    />
  )
}

function show(input: HTMLInputElement, value: string | null): void {
  if (!shows(input, value)) input.value = toLocal(value)
}

/** The input has no seconds, so an instant that has some still counts as shown, and keeps them. */
function shows(input: HTMLInputElement, value: string | null): boolean {
  return read(input) === (value ?? '') || (input.value !== '' && input.value === toLocal(value))
}

function read({ value, validity }: HTMLInputElement): string {
  if (value === '' && !validity.badInput) return ''
  const date = new Date(value)
  return Number.isNaN(date.getTime()) ? 'incomplete' : date.toISOString()
}

function toLocal(instant: string | null): string {
  const date = new Date(instant ?? '')
  if (Number.isNaN(date.getTime())) return ''
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
}
