import { inAscii } from './ascii'
import { perLanguage } from './language'

// Each is one way to group thousands, with the marks that may then come before the fraction.
const spellings = [
  /^(\d{1,3}(?:[\s']\d{2,3})*[\s']\d{3})(?:[.,](\d+))?$/,
  /^(\d{1,3}(?:,\d{2,3})*,\d{3})\.(\d+)$/,
  /^(\d{1,3}(?:\.\d{3})+),(\d+)$/,
  /^(\d{1,3}(?:,\d{2,3})+,\d{3}|\d{1,3}(?:\.\d{3}){2,})$/,
]

/** A thousand to some, and one to others. */
export const doubtful = /^[1-9]\d{0,2}[.,]\d{3}$/

/**
 * An amount as people type it, "19.99", "€ 1.299,50" or "١٩٫٩٩", in exact cents.
 * NaN if it is no amount, or if it could be two: "1,299" is a thousand to some and one to others.
 */
export function parseCents(text: string): number {
  const [, whole, cents = ''] = /^(\d+)(?:\.(\d{1,2}))?$/.exec(parseDecimal(text) ?? '') ?? []
  return whole === undefined ? Number.NaN : Number(whole + cents.padEnd(2, '0'))
}

/** The exact digits of a number as people type it: "-1299.50". Undefined if it is none, or could be two. */
export function parseDecimal(text: string): string | undefined {
  const { sign, digits, isMoney } = partsOf(text)
  // With a currency it is as English prints one, such as ¥1,299.
  if (doubtful.test(digits) && digits.includes(',')) {
    return isMoney ? sign + digits.replace(',', '') : undefined
  }

  const [, whole, fraction] =
    [/^(\d*)[.,](\d+)$/, /^(\d+)$/, ...spellings].map((spelling) => spelling.exec(digits)).find(Boolean) ?? []
  if (whole === undefined) return undefined
  return `${sign}${whole.replaceAll(/\D/g, '').replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}`
}

/** The same as a number, with NaN for undefined. */
export function parseNumber(text: string): number {
  return Number(parseDecimal(text))
}

/** The same where no fraction is expected, so that "1.000" is never taken for one. */
export function parseWholeNumber(text: string): number {
  const { sign, digits, isMoney } = partsOf(text)
  if (!doubtful.test(digits)) return parseNumber(text)
  return isMoney ? Number(sign + digits.replace(/\D/, '')) : Number.NaN
}

/** Takes away a sign, and a currency on either side. Any other word leaves no digits: "5k" is not 5. */
function partsOf(text: string): { sign: string; digits: string; isMoney: boolean } {
  // The point in "kr.5" is the currency's, and the one in "$.5" the number's.
  const [, before = '', digits = '', after = ''] =
    /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d\s.,']*\d)?)(\D*)$/u.exec(inAscii(text)) ?? []
  const words = [before.replace(/[-+]/, ''), after].map((word) => word.trim()).filter(Boolean)
  const [currency, ...more] = words
  const isReadable = !currency || (more.length === 0 && isCurrency(currency))
  return { sign: before.includes('-') ? '-' : '', digits: isReadable ? digits : '', isMoney: !!currency }
}

const bare = (symbol: string): string => inAscii(symbol).replaceAll(/[\s.,]/g, '')

const currencies = perLanguage((locale) => {
  const symbolsOf = (currency: string): string[] =>
    new Intl.NumberFormat(locale, { style: 'currency', currency })
      .formatToParts(1)
      .flatMap(({ type, value }) => (type === 'currency' ? [currency, bare(value)] : []))
  return new Set(Intl.supportedValuesOf('currency').flatMap(symbolsOf))
})

function isCurrency(word: string): boolean {
  return /^\p{Sc}$/u.test(word) || currencies().has(bare(word))
}
