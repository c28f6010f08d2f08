import { perLanguage } from './language'
import { formatNumber } from './numbers'

const counts = perLanguage((locale) => new Intl.NumberFormat(locale))

/** A count with its thousands set apart: "5,000". */
export function formatCount(count: number): string {
  return count < 1000 ? formatNumber(count) : counts().format(count)
}

/** What `plural` has made of this count, with the thousands set apart. */
export function grouped(count: number, text: string): string {
  return text.replace(formatNumber(count), formatCount(count))
}
