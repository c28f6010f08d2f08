import { inAscii } from './ascii'
import { perLanguage } from './language'

// Released under this path.
export { formatDay } from './format'

/** Text as a search compares it: without case, accents or outer spaces. */
export function searchable(text: string): string {
  // Most text has no accents, and a filter calls this for every row on every keystroke.
  const plain = /[^ -~]/.test(text) ? text.normalize('NFD').replaceAll(/\p{Mn}/gu, '') : text
  return plain.trim().toLowerCase()
}

/** A test for text that has every word of a search, in any order, whatever its case, accents and digits. */
export function matching(search: string): (text: string) => boolean {
  const plain = (text: string): string => searchable(inAscii(text))
  const words = plain(search).split(/\s+/)
  return (text) => {
    const held = plain(text)
    return words.every((word) => held.includes(word))
  }
}

/** A count with its noun, in English alone: "1 order", "12 orders". `plural` can be translated. */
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

const collator = perLanguage((locale) => new Intl.Collator(locale, { numeric: true }))

/** For sorting as a reader of the language expects, with 2 before 10. */
export function compareText(a: string, b: string): number {
  return collator().compare(a, b)
}
