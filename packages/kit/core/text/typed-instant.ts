import { perLanguage } from './language'
import { instantAt, localOf, unmistakably } from './local-time'
import { t } from './translate'
import { dayAsTyped, exampleDay, plainly, type Reading, readTypedDay, withoutMarks } from './typed-day'

// A day and a time as people type them, in the user's time zone.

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
    const part = halfDays.formatToParts(hour * 3_600_000).find(({ type }) => type === 'dayPeriod')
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
  // Where the time comes before the day, an offset at the end is not beside it.
  const [text = '', lastAhead, lastMinutes = '00'] = plainly(typed)
    .replace(/(?<=\d)t(?=\d)/, ' ')
    .split(/ ([-+]\d\d):(\d\d)$/)
  const {
    hour,
    minute,
    second = '',
    before,
    after = before,
    utc,
    ahead = lastAhead,
    aheadMinutes = lastMinutes,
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

/** An instant as it is typed in the language. Any other text stays as it is. */
export function instantAsTyped(instant: string): string {
  const local = localOf(instant)
  if (!local) return instant
  return unmistakably(`${dayAsTyped(local.slice(0, 10))} ${clockAt(local)}`, instant)
}

export const exampleInstant = (): string => `${exampleDay()} ${clockAt('2027-03-31T14:30')}`

const clockAt = (local: string): string => withoutMarks(writing().clock.format(new Date(`${local}Z`)))
