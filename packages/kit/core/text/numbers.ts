// The build's config loads this too, so its imports have their extensions.
import { currentLanguage, perLanguage } from './language.ts'

// A number may be a year or an id, so it is not grouped.
const numbers = perLanguage(
  (locale) => new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 21 }),
)

/** A number or a decimal with all its digits, as the language writes it. */
export function formatNumber(value: number | string | null): string {
  // A page's first `Intl` object costs 25 ms, which a count in English need not wait for.
  if (currentLanguage().code === 'en' && /^\d+$/.test(String(value))) return String(value)
  if (typeof value === 'number') return numbers().format(value)
  if (!value) return ''
  // Digit by digit, because a decimal may have more of them than a number can hold, and zeros at its end.
  return value.replaceAll(/./g, (sign) =>
    sign === '.'
      ? decimalMark()
      : /\d/.test(sign)
        ? numbers().format(Number(sign))
        : sign === '-'
          ? minus()
          : sign,
  )
}

/** What the language writes before a fraction. */
export const decimalMark = perLanguage(() => numbers().format(1.1).slice(1, -1))

const minus = perLanguage(() => numbers().format(-1).slice(0, -1))
