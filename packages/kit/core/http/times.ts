import { isCalendarDay } from '../text/calendar-day'

/** A calendar day, also from its midnight. Any other time could be one of two days. */
export function readDay(sent: unknown): string | undefined {
  const [, day = ''] = /^(.{10})(?:[T ]00:00(?::00(?:\.0+)?)?(?:Z|[-+][\d:]+)?)?$/.exec(textIn(sent)) ?? []
  return isCalendarDay(day) ? day : undefined
}

// Beside RFC 3339: SQL's space and "+01", Ruby's " UTC", and Java's "+0100" and "[Europe/Paris]".
const instant =
  /^(.{10})[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([-+]\d\d)(?::?(\d\d))?|$)(?:\[[\w/+-]+\])?$/i

/** An instant in ISO form, in UTC. One with no zone is taken to be in UTC. */
export function readInstant(sent: unknown): string | undefined {
  const [, day = '', time, hours = '+00', minutes = '00'] = instant.exec(textIn(sent)) ?? []
  return (isCalendarDay(day) && new Date(`${day}T${time}${hours}:${minutes}`).toJSON()) || undefined
}

function textIn(sent: unknown): string {
  return typeof sent === 'string' ? sent : ''
}
