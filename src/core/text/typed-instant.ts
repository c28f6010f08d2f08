import { perLanguage } from './language'
import { t } from './translate'
import { dayAsTyped, exampleDay, plainly, type Reading, readTypedDay, withoutMarks } from './typed-day'

// A day and a time as people type them, in the user's time zone.

const minuteMs = 60_000
const hours = Array.from({ length: 24 }, (_, hour) => hour)
const joined = (word: string): string => word.replaceAll(' ', '')

const writing = perLanguage((locale) => {
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' })
  const halfDays = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC', hour12: true })
  /** The hours that a word such as "PM" stands for. */
  const periods = new Map([
    ['am', hours.slice(0, 12)],
    ['pm', hours.slice(12)],
  ])
  for (const hour of hours) {
    const part = halfDays.formatToParts(hour * 60 * minuteMs).find(({ type }) => type === 'dayPeriod')
    const word = joined(plainly(part?.value ?? ''))
    if (word) periods.set(word, [...(periods.get(word) ?? []), hour])
  }

  const period = [...periods.keys()]
    .map((word) => Array.from(word, (sign) => sign.replace(/[^\p{L}\p{M}]/u, '.')).join(' ?'))
    .join('|')
  // Some write 9.30 or 9 h 30, which only the end of the text can tell from a part of the day.
  const time = String.raw`(?<![\d.])(?<hour>\d\d?)(?::|(?:\.| ?h ?)(?=\d\d(?:\D*|\D*[-+][\d:]+)$))(?<minute>\d\d)(?<second>:\d\d(?:\.\d+)?)?`
  const zone = String.raw` ?(?<utc>z|utc|gmt)?(?:(?<ahead>[-+]\d\d?)(?::?(?<aheadMinutes>\d\d))?)?$`
  const pattern = new RegExp(
    String.raw`(?:(?<!\p{L})(?<before>${period}) ?)?${time}(?: ?(?<after>${period})(?!\p{L}))?(?:${zone})?`,
    'u',
  )
  return { clock, periods, pattern }
})

/** The instant, in ISO form. A time that a clock change skips or repeats is not guessed at. */
export function readTypedInstant(typed: string): Reading {
  const { pattern, periods } = writing()
  const text = plainly(typed).replace(/(?<=\d)t(?=\d)/, ' ')
  const {
    hour,
    minute,
    second = '',
    before,
    after = before,
    utc,
    ahead,
    aheadMinutes = '00',
  } = pattern.exec(text)?.groups ?? {}
  const period = after && periods.get(joined(after))
  const given = Number(hour)
  const meant = period
    ? period.find((each) => each === given || (given <= 12 && each % 12 === given % 12))
    : given
  const time = `${String(meant).padStart(2, '0')}:${minute}${second}`
  const unreadable = {
    problem: t('Write the day and the time like {example}.', { example: exampleInstant() }),
  }
  if (Number.isNaN(Date.parse(`2027-01-01T${time}Z`))) return unreadable

  const day = readTypedDay(text.replace(pattern, ' ').replace(/[\s,]+$/, ''))
  if (!day.value) return day
  if (!utc && !ahead) return instantAt(`${day.value}T${time}`)

  const offset = ahead ? `${ahead[0]}${ahead.slice(1).padStart(2, '0')}:${aheadMinutes}` : 'Z'
  const value = new Date(`${day.value}T${time}${offset}`).toJSON()
  return value ? { value } : unreadable
}

/** The instant at which the user's clocks show this "YYYY-MM-DDTHH:mm". */
export function instantAt(local: string): Reading {
  const wall = Date.parse(`${local}Z`)
  const offsets = new Set([-1440, 1440].map((minutes) => aheadAt(wall + minutes * minuteMs)))
  const [first, second] = [...offsets]
    .map((offset) => wall - offset)
    .filter((time) => time + aheadAt(time) === wall)

  if (first === undefined) return { problem: t('This time does not exist: the clocks skip it on that day.') }
  if (second === undefined) return { value: new Date(first).toISOString() }
  const both = { first: offsetAt(first), second: offsetAt(second) }
  return {
    problem: t(
      'The clocks go back on that day, so this time comes twice. Add {first} for the first, or {second} for the second.',
      both,
    ),
  }
}

/** "YYYY-MM-DDTHH:mm" on the user's clocks, or '' for what is no instant. */
export function localOf(instant: string): string {
  const time = /^\d{4}-.*(Z|[-+]\d\d:?\d\d)$/.test(instant) ? Date.parse(instant) : Number.NaN
  return Number.isNaN(time) ? '' : new Date(time + aheadAt(time)).toISOString().slice(0, 16)
}

/** An instant as it is typed in the language. Any other text stays as it is. */
export function instantAsTyped(instant: string): string {
  const local = localOf(instant)
  if (!local) return instant
  const text = `${dayAsTyped(local.slice(0, 10))} ${clockAt(local)}`
  return instantAt(local).value ? text : `${text} ${offsetAt(Date.parse(instant))}`
}

export const exampleInstant = (): string => `${exampleDay()} ${clockAt('2027-03-31T14:30')}`

const clockAt = (local: string): string => withoutMarks(writing().clock.format(new Date(`${local}Z`)))

const aheadAt = (time: number): number => -Math.round(new Date(time).getTimezoneOffset()) * minuteMs

/** Such as "+02:00". */
function offsetAt(time: number): string {
  const ahead = aheadAt(time)
  return (ahead < 0 ? '-' : '+') + new Date(Math.abs(ahead)).toISOString().slice(11, 16)
}
