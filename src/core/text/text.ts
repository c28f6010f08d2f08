/** Text as a search compares it: without case, accents or outer spaces. */
export function searchable(text: string): string {
  // Most text has no accents, and a filter calls this for every row on every keystroke.
  const plain = /[^ -~]/.test(text) ? text.normalize('NFD').replaceAll(/\p{Mn}/gu, '') : text
  return plain.trim().toLowerCase()
}

/** A count with its noun: "1 order", "12 orders". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`
}

let days: Intl.DateTimeFormat | undefined

/** A calendar day in the user's language, and the same day in every time zone. */
export function formatDay(day: string): string {
  // Made on first use, because making one takes milliseconds.
  days ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeZone: 'UTC' })
  return days.format(new Date(day))
}
