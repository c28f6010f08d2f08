import { inAscii } from '../text/ascii'
import { isCalendarDay } from '../text/calendar-day'
import { formatDay } from '../text/format'
import { t } from '../text/translate'
import { readTypedDay } from '../text/typed-day'
import { readTypedInstant } from '../text/typed-instant'
import { type Ask, type CellReader, type Read, unanswered } from './asking'

// A form knows the order of a day from the page's language. A file may come from anywhere.

const yearLast = /^(\d\d?) ?([./\- ]) ?(\d\d?) ?[./\- ] ?(\d{4}|\d\d)(?![\d:])\.?,?(.*)$/
const yearFirst = /^(\d{4})(?:[./-](\d\d?)[./-](\d\d?)|(\d\d)(\d\d))(?!\d)(.*)$/
const shortYearAfterName = /^(\D*\d\d?\D+)(\d\d)(?![\d:])/
const midnight = /^[T\s]*(00?:00(:00(\.0+)?)?Z?|12:00(:00)?\s*AM)?$/i

/** The order that a day can only have, if one of its numbers is too high for a month. */
export function orderIn(text: string): 'dmy' | 'mdy' | undefined {
  const [, first, , second] = yearLast.exec(inAscii(text)) ?? []
  if (Number(first) > 12) return Number(second) > 12 ? undefined : 'dmy'
  return Number(second) > 12 ? 'mdy' : undefined
}

const dayOf = (year: string, month: string, day: string): string =>
  `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`

/** Reads days or instants. `orders` are those that other cells have shown. */
export function dayReader(holds: 'day' | 'instant', orders: ReadonlySet<string>, ask: Ask): CellReader {
  function finish(day: string, rest: string): Read {
    return holds === 'instant' ? readTypedInstant(day + rest) : readTypedDay(midnight.test(rest) ? day : '')
  }

  function yearFor(text: string, digits: string, held: unknown): string {
    if (digits.length === 4) return digits
    if (typeof held === 'string' && held.slice(2, 4) === digits) return held.slice(0, 4)
    const century = ask('century', () => ({
      text: t('Which year is meant in “{text}”, and in others with two digits?', { text }),
      options: [
        { value: 'near', label: t('The nearest to this year') },
        { value: '20', label: '2000–2099' },
        { value: '19', label: '1900–1999' },
      ],
      answer: 'near',
    }))
    const nearest = Math.round((new Date().getFullYear() - Number(digits)) / 100)
    return `${Number(century) || nearest}${digits}`
  }

  function orderFor(text: string, mark: string, year: string, first: string, second: string): string {
    if (orders.size < 2 && (Number(first) === Number(second) || Number(first) > 12 || Number(second) > 12)) {
      return orderIn(text) ?? 'dmy'
    }
    const shown = (day: string): string => (isCalendarDay(day) ? `: ${formatDay(day)}` : '')
    // Nobody writes the month first with points.
    const [known = mark === '.' ? 'dmy' : ''] = orders
    return ask('order', () => ({
      text: t('Which day is “{text}”? Others like it are read in the same order.', { text }),
      options: [
        { value: 'dmy', label: t('Day first') + shown(dayOf(year, second, first)) },
        { value: 'mdy', label: t('Month first') + shown(dayOf(year, first, second)) },
      ],
      answer: orders.size < 2 ? known : '',
    }))
  }

  return (text, held) => {
    const plain = inAscii(text)
    const iso = yearFirst.exec(plain)
    if (iso) return finish(dayOf(iso[1] ?? '', iso[2] ?? iso[4] ?? '', iso[3] ?? iso[5] ?? ''), iso[6] ?? '')

    const [, first, mark = '', second = '', digits = '', rest = ''] = yearLast.exec(plain) ?? []
    if (!first) {
      // A form would read these in the language's order, unless a month has its name.
      const full = /\p{L}{3}/u.test(plain)
        ? plain.replace(
            shortYearAfterName,
            (_all, before: string, short: string) => before + yearFor(text, short, held),
          )
        : ''
      return holds === 'instant' ? readTypedInstant(full) : readTypedDay(full)
    }
    const year = yearFor(text, digits, held)
    const order = orderFor(text, mark, year, first, second)
    if (!order) return unanswered(text)
    return finish(order === 'dmy' ? dayOf(year, second, first) : dayOf(year, first, second), rest)
  }
}
