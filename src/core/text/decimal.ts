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
  const match = spellings.map((spelling) => spelling.exec(text.trim())).find(Boolean)
  if (!match) return Number.NaN
  const [, whole = '', cents = ''] = match
  return Number(whole.replaceAll(/\D/g, '') + cents.padEnd(2, '0'))
}

/** A number as people type it, with a sign and any number of decimals. NaN if it is none, or could be two. */
export function parseNumber(text: string): number {
  const [, sign, digits = ''] = /^([-+]?)(.*)$/.exec(text.trim()) ?? []
  const isPlain = /^\d*[.,]?\d+$/.test(digits) && !/^[1-9]\d{0,2},\d{3}$/.test(digits)
  const size = isPlain ? Number(digits.replace(',', '.')) : parseCents(digits) / 100
  return sign === '-' ? -size : size
}
