import { type ReactNode, type SyntheticEvent, useLayoutEffect } from 'react'
import { formatInstant } from '@/core/text/format'
import { instantAt, localOf } from '@/core/text/local-time'
import { useText } from '@/core/text/use-text'
import { type ControlProps, useInputRef, useTextControl } from './control'
import { Input } from './input'
import { InstantInput } from './instant-input'

export type DateTimeInputProps = ControlProps<string | null, string>

/**
 * Prefer `InstantInput`, and delete this file if your code does not import it. In English this is the browser's
 * own box, which gives '' when empty, and 'incomplete' when half typed.
 */
export function DateTimeInput(props: DateTimeInputProps): ReactNode {
  return useText().language.code === 'en' ? <BrowsersBox {...props} /> : <InstantInput {...props} />
}

function BrowsersBox({ value, onValueChange, ref, ...props }: DateTimeInputProps): ReactNode {
  const { t } = useText()
  const inputRef = useInputRef(ref)
  // `read` gives such a time back with no zone.
  const isDoubtful = /T\d\d:\d\d$/.test(value ?? '')
  const problem = isDoubtful
    ? t('The clocks change on that day, and skip or repeat this time. Choose another.')
    : ''
  useTextControl(inputRef, { textOf: formatInstant }, problem)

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
  if (!shows(input, value)) input.value = localOf(value ?? '')
}

/** The input has no seconds, so an instant that has some still counts as shown, and keeps them. */
function shows(input: HTMLInputElement, value: string | null): boolean {
  return read(input) === (value ?? '') || (input.value !== '' && input.value === localOf(value ?? ''))
}

function read({ value, validity }: HTMLInputElement): string {
  if (value === '') return validity.badInput ? 'incomplete' : ''
  return instantAt(value).value ?? value
}
