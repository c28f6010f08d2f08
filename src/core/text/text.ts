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

/** A key or a dotted path as words: "Due on" for `dueOn` or `due_on`, and "Items 1 price" for `items.0.price`. */
export function wordsOf(key: string): string {
  const words = key
    .replaceAll(/(?<=\.)\d+/g, (index) => String(Number(index) + 1))
    .replaceAll(/([a-z\d])([A-Z])|[._-]+/g, '$1 $2')
    .trim()
    .toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** A key without its spelling, so that `dueOn`, `due_on` and `DueOn` are equal. */
export function looseKey(key: string): string {
  return key.replaceAll(/[_-]/g, '').toLowerCase()
}

let days: Intl.DateTimeFormat | undefined

/** A calendar day in the user's language, and the same day in every time zone. */
export function formatDay(day: string | null): string {
  if (day === null) return ''
  // Made on first use, because making one takes milliseconds.
  days ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeZone: 'UTC' })
  return days.format(new Date(day))
}

let instants: Intl.DateTimeFormat | undefined

/** An instant in the user's language and time zone. */
export function formatInstant(instant: string | null): string {
  instants ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  return instant === null ? '' : instants.format(new Date(instant))
}

/** A number or a decimal with all its digits, and the user's decimal mark. It may be a year, so it is not grouped. */
export function formatNumber(value: number | string | null): string {
  const digits =
    typeof value === 'number'
      ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
      : value
  return digits?.replace('.', (0.5).toLocaleString().charAt(1)) ?? ''
}

/** "Yes" or "No". */
export function formatBoolean(value: boolean | null): string {
  return value === null ? '' : value ? 'Yes' : 'No'
}
