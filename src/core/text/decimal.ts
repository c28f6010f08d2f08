// Each is one way to group thousands, with the marks that may then come before the cents.
const spellings = [
  /^(\d+|\d{1,3}(?:[\s']\d{3})+)(?:[.,](\d{1,2}))?$/,
  /^(\d{1,3}(?:,\d{3})+)\.(\d{1,2})$/,
  /^(\d{1,3}(?:\.\d{3})+),(\d{1,2})$/,
]

/**
 * An amount as people type it, "19.99", "19,99" or "1 299.50", in exact cents.
 * NaN if it is no amount, or if it could be two: "1,299" is a thousand to some and one to others.
 */
export function parseCents(text: string): number {
  const [whole, cents] = groupedParts(text.trim()) ?? []
  return whole === undefined ? Number.NaN : Number(whole + cents?.padEnd(2, '0'))
}

/** The exact digits of a number as people type it: "-1299.50". Undefined if it is none, or could be two. */
export function parseDecimal(text: string): string | undefined {
  const [, sign, digits = ''] = /^([-+]?)(.*)$/.exec(text.trim()) ?? []
  const isPlain = /^\d*[.,]?\d+$/.test(digits) && !/^[1-9]\d{0,2},\d{3}$/.test(digits)
  const [whole, fraction] = (isPlain ? digits.split(/[.,]/) : groupedParts(digits)) ?? []
  if (whole === undefined) return undefined
  return `${sign === '-' ? '-' : ''}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}`
}

/** The same as a number, with NaN for undefined. */
export function parseNumber(text: string): number {
  return Number(parseDecimal(text))
}

function groupedParts(text: string): readonly [whole: string, cents: string] | undefined {
  const [, whole, cents = ''] = spellings.map((spelling) => spelling.exec(text)).find(Boolean) ?? []
  return whole === undefined ? undefined : [whole.replaceAll(/\D/g, ''), cents]
}
