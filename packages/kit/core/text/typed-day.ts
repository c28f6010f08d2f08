import { inAscii } from './ascii'
import { isCalendarDay } from './calendar-day'
import { perLanguage } from './language'
import { t } from './translate'

// Days as people type them. Intl only prints, so a language's order and words are learnt from what it prints.

/** What some text says, or why it says nothing for sure. */
export type Reading =
  | { readonly value: string; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: string }

const dayMs = 86_400_000
const example = '2027-03-31'

/** Text as it is compared: with ASCII digits, and without case, accents or the points of abbreviations. Thai's marks stay: they tell its months apart. */
export function plainly(text: string): string {
  return inAscii(text)
    .toLowerCase()
    .normalize('NFD')
    .replaceAll(/[\u0300-\u036f]/g, '')
    .replaceAll(/(?<=[\p{L}\p{M}])\./gu, ' ')
    .replaceAll(/\s+/g, ' ')
    .trim()
}

const writing = perLanguage((locale) => {
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' })
  const digits = formatOf({ year: 'numeric', month: '2-digit', day: '2-digit' })
  const numbersOf = (time: number): Record<string, number> =>
    Object.fromEntries(digits.formatToParts(time).map(({ type, value }) => [type, Number(inAscii(value))]))

  const months = new Map<string, number>()
  const fillers = new Set<string>()
  const styles = [
    { dateStyle: 'long' },
    { dateStyle: 'medium', timeStyle: 'short' },
    { month: 'long' },
    { month: 'short' },
    { hour: 'numeric' },
  ] as const
  for (const format of [digits, ...styles.map(formatOf)]) {
    for (let time = Date.parse(example), step = 0; step < 14; step++, time += 27 * dayMs) {
      for (const { type, value } of format.formatToParts(time)) {
        const word = plainly(value)
        if (type === 'month' && !/\d/.test(word)) months.set(word, numbersOf(time).month ?? 0)
        else if (type !== 'dayPeriod') {
          for (const filler of word.match(/[\p{L}\p{M}]+/gu) ?? []) fillers.add(filler)
        }
      }
    }
  }
  const longestFirst = (words: Iterable<string>): string[] =>
    [...words].toSorted((a, b) => b.length - a.length)

  return {
    digits,
    numbersOf,
    order: Object.keys(numbersOf(0)).filter((part) => ['year', 'month', 'day'].includes(part)),
    months: longestFirst(months.keys()).map((name) => ({ name, number: String(months.get(name)) })),
    /** Words such as the "de" in "1 de marzo". */
    fillers: longestFirst(fillers),
  }
})

/** The day, as "YYYY-MM-DD", in text that has the language's order or that very form. */
export function readTypedDay(typed: string): Reading {
  const text = plainly(typed)
  const missing = { problem: t('Enter a date that exists.') }
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return isCalendarDay(text) ? { value: text } : missing

  const { year, month, day } = partsIn(text) ?? {}
  if (!year || !month || !day) {
    return { problem: t('Write the day like {example}.', { example: exampleDay() }) }
  }
  if (Number(year) < 1000) return { problem: shortYear() }
  const value = dayWith(Number(year), Number(month), Number(day))
  return value ? { value } : missing
}

/** A day as it is typed in the language. Any other text stays as it is. */
export function dayAsTyped(day: string): string {
  if (!isCalendarDay(day)) return day
  const text = withoutMarks(writing().digits.format(new Date(day)))
  // What would be read as another day, such as one in the year 27, keeps the form that is never mistaken.
  return readTypedDay(text).value === day ? text : day
}

/** Shows which way round a day is written. */
export const exampleDay = (): string => withoutMarks(writing().digits.format(new Date(example)))

export const shortYear = (): string => t('Write the year with all four digits.')

/** The unseen marks that set a direction would be in the way of the caret. */
export const withoutMarks = (text: string): string => text.replaceAll(/\p{Cf}/gu, '').replaceAll(/\s/g, ' ')

function partsIn(text: string): Record<string, string | undefined> | undefined {
  const { order, months, fillers } = writing()
  const named = months.find(({ name }) => text.includes(name))
  const rest = fillers.reduce(
    (left, word) => left.replaceAll(word, ' '),
    named ? text.replace(named.name, ' ') : text,
  )
  if (/\p{L}/u.test(rest)) return undefined

  // A phone's number pad has nothing to put between them.
  const joined = new RegExp(`^${order.map((part) => `(\\d{${part === 'year' ? 4 : 2}})`).join('')}$`)
  const numbers = joined.exec(rest)?.slice(1) ?? rest.match(/\d+/g) ?? []
  const usual =
    numbers[0]?.length === 4 ? ['year', 'month', 'day'] : [...order.filter((part) => part !== 'year'), 'year']
  const parts = usual.filter((part) => !named || part !== 'month')
  if (numbers.length !== parts.length) return undefined
  // Where the year comes first, "3/1/2027" has no order that could be relied on.
  if (order[0] === 'year' && !named && numbers[2]?.length === 4) return undefined
  return { month: named?.number, ...Object.fromEntries(parts.map((part, at) => [part, numbers[at]])) }
}

/** Searches for the day that prints so, as Thai and Persian count their years and months in their own way. */
function dayWith(year: number, month: number, day: number): string | undefined {
  const distanceAt = (days: number): number => {
    const found = writing().numbersOf(days * dayMs)
    return (found.year ?? 0) - year || (found.month ?? 0) - month || (found.day ?? 0) - day
  }
  let [low, high] = [Date.UTC(1000, 0) / dayMs, Date.UTC(9999, 11, 31) / dayMs]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (distanceAt(middle) < 0) low = middle + 1
    else high = middle
  }
  return distanceAt(low) === 0 ? new Date(low * dayMs).toISOString().slice(0, 10) : undefined
}
