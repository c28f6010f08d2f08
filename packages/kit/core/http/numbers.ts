import { ExactNumber, isTooLong } from './json'

// Ways for a style to send an id or a decimal, both of which the app holds as text.

/** A JSON number with exactly these digits. What is no number, such as a UUID, stays text. */
export function asNumber(text: string): unknown {
  return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? new ExactNumber(text) : text
}

/** The same for a server in JavaScript. What it would round stays text, to be kept or refused whole. */
export function asShortNumber(text: string): unknown {
  return isTooLong(text) ? text : asNumber(text)
}
