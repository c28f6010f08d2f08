import { type ReactNode, useEffect, useEffectEvent, useState } from 'react'
import { parseDecimal, parseWholeNumber } from '@/core/text/decimal'
import { respelt } from '@/core/text/respelt'
import { type Reading, readTypedDay } from '@/core/text/typed-day'
import { readTypedInstant } from '@/core/text/typed-instant'
import { type Text, useText } from '@/core/text/use-text'
import { Checkbox } from './checkbox'
import type { ControlProps } from './control'
import { DayInput } from './day-input'
import { Field } from './field'
import { Input } from './input'
import { InstantInput } from './instant-input'
import { MultiSelect } from './multi-combobox'
import { optionsOf } from './options'

const pauseMs = 400
const mostCheckboxes = 6

/** Some of an enum's values. */
export function ChoicesFilter({
  labels,
  ...props
}: ControlProps<readonly string[], string[]> & {
  readonly labels: Readonly<Record<string, string>>
}): ReactNode {
  // A tick shows at once, though the URL takes a moment to follow.
  const [ahead, setAhead] = useState({ of: props.value.join(), chosen: props.value })
  if (ahead.of !== props.value.join()) setAhead({ of: props.value.join(), chosen: props.value })
  const { chosen } = ahead
  const options = optionsOf(labels)

  function toggle(value: string): void {
    const next = chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]
    setAhead({ ...ahead, chosen: next })
    props.onValueChange(next)
  }

  if (options.length > mostCheckboxes) {
    return (
      <div className="w-64">
        <MultiSelect labels={labels} {...props} />
      </div>
    )
  }
  return options.map(({ value, label }) => (
    <Field
      key={value}
      label={label}
      layout="checkbox"
      className="h-9 content-center px-1 [&_label]:font-normal"
    >
      <Checkbox checked={chosen.includes(value)} onChange={() => toggle(value)} />
    </Field>
  ))
}

interface RangeEndProps {
  readonly label: string
  readonly end: 'from' | 'to'
  readonly holds: 'integer' | 'number' | 'decimal' | 'day' | 'instant'
  /** As a URL has it. '' leaves this end open. */
  readonly value: string
  readonly onValueChange: (value: string) => void
}

/** One end of a range, typed in the app's language. It counts after a pause, on Enter, and when the focus goes. */
export function RangeEnd({ label, end, holds, value, onValueChange }: RangeEndProps): ReactNode {
  const { t } = useText()
  const [typed, setTyped] = useState<{ readonly text: string; readonly isFinished?: true }>()
  const [seen, setSeen] = useState({ value, sent: value })
  const { value: meant, problem } = typed ? read(holds, typed.text, t) : { value, problem: undefined }

  // A value that did not come from here, as after Back, takes the place of the text.
  if (seen.value !== value) {
    setSeen({ value, sent: value })
    if (seen.sent !== value) setTyped(undefined)
  }

  function send(): void {
    if (meant === undefined || meant === seen.sent) return
    setSeen({ value, sent: meant })
    onValueChange(meant)
  }
  const paused = useEffectEvent(send)
  useEffect(() => {
    const timer = setTimeout(() => paused(), pauseMs)
    return () => clearTimeout(timer)
  }, [typed])

  function finish(): void {
    setTyped(typed && { ...typed, isFinished: true })
    send()
  }

  const error = typed?.isFinished && problem
  const props = {
    'aria-label': end === 'from' ? t('{label} from', { label }) : t('{label} to', { label }),
    'aria-invalid': !!error,
    // An example would look like a filter that is in force.
    placeholder: '',
  }
  const Calendar = holds === 'day' ? DayInput : holds === 'instant' && InstantInput

  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- These come from the input within.
    <div
      className="grid grid-cols-[2.5rem_auto] items-center gap-x-1 sm:grid-cols-[auto_auto] sm:gap-x-2"
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
    >
      <span aria-hidden className="text-muted-foreground">
        {end === 'from' ? t('from') : t('to')}
      </span>
      <div className={holds === 'instant' ? 'sm:w-56' : Calendar ? 'sm:w-36' : 'sm:w-24'}>
        {Calendar ? (
          <Calendar {...props} value={typed?.text ?? value} onValueChange={(text) => setTyped({ text })} />
        ) : (
          <Input
            {...props}
            inputMode="decimal"
            value={typed?.text ?? respelt(value)}
            onChange={({ target }) => setTyped({ text: target.value })}
          />
        )}
      </div>
      {error && (
        <p role="alert" className="col-span-2 mt-1 w-0 min-w-full font-medium text-destructive">
          {error}
        </p>
      )}
    </div>
  )
}

function read(holds: RangeEndProps['holds'], text: string, t: Text['t']): Reading {
  if (!text.trim()) return { value: '' }
  if (holds === 'day') return readTypedDay(text)
  if (holds === 'instant') return readTypedInstant(text)
  if (holds === 'integer') {
    const number = parseWholeNumber(respelt(text))
    return Number.isSafeInteger(number)
      ? { value: String(number) }
      : { problem: t('Write a whole number, like 1299.') }
  }
  const value = parseDecimal(respelt(text))
  return value ? { value } : { problem: t('Write a number like 1299 or 1299.5.') }
}
