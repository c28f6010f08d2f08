import type { ReactNode } from 'react'
import { formatInstant } from '@/core/text/format'
import { localOf } from '@/core/text/local-time'
import { exampleInstant, instantAsTyped, readTypedInstant } from '@/core/text/typed-instant'
import { CalendarInput, type CalendarInputProps, type Notation } from './calendar-input'

const notation: Notation = {
  picker: 'datetime-local',
  example: exampleInstant,
  read: readTypedInstant,
  asTyped: instantAsTyped,
  asPrinted: formatInstant,
  asPicked: localOf,
}

/** An ISO instant, that is typed in the app's language and the user's time zone. Otherwise it is like `DayInput`. */
export function InstantInput(props: CalendarInputProps): ReactNode {
  return <CalendarInput notation={notation} {...props} />
}
