import type { ReactNode } from 'react'
import { formatDay } from '@/core/text/format'
import { dayAsTyped, exampleDay, readTypedDay } from '@/core/text/typed-day'
import { CalendarInput, type CalendarInputProps, type Notation } from './calendar-input'

const notation: Notation = {
  picker: 'date',
  example: exampleDay,
  read: readTypedDay,
  asTyped: dayAsTyped,
  asPrinted: formatDay,
  asPicked: (day) => day,
}

/** A day, as "YYYY-MM-DD", that is typed in the app's language. It gives '' when empty, and other text as it is. */
export function DayInput(props: CalendarInputProps): ReactNode {
  return <CalendarInput notation={notation} {...props} />
}
