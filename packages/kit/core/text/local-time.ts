import { t } from './translate'
import type { Reading } from './typed-day'

// Instants, and what the clocks in the user's time zone show at them.

const minuteMs = 60_000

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

/** Adds the offset to an instant's text, if a clock change makes that time come twice. */
export function unmistakably(text: string, instant: string): string {
  const local = localOf(instant)
  return !local || instantAt(local).value ? text : `${text} ${offsetAt(Date.parse(instant))}`
}

const aheadAt = (time: number): number => -Math.round(new Date(time).getTimezoneOffset()) * minuteMs

/** Such as "+02:00". */
function offsetAt(time: number): string {
  const ahead = aheadAt(time)
  return (ahead < 0 ? '-' : '+') + new Date(Math.abs(ahead)).toISOString().slice(11, 16)
}
