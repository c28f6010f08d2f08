import { perLanguage } from '../text/language'

// A spreadsheet runs some texts as formulas, and takes others for numbers or days, which it then saves in another
// form: "007" as 7. An apostrophe before a text prevents both.

const formula = /^(?:\s*[-=+@＝＋－＠]|[\t\r])/

/** Excel rounds a number with more digits than this when it saves. */
const mostDigits = 11

/** The words beside which digits may still be a number, a day or a time. */
const numberWords = perLanguage((locale) => {
  const months = ['en', locale].flatMap((language) =>
    (['long', 'short'] as const).flatMap((month) => {
      const { format } = new Intl.DateTimeFormat(language, { month })
      return Array.from({ length: 12 }, (_, at) => format(new Date(2027, at, 15)).replace('.', ''))
    }),
  )
  return new Set([...months, 'e', 't', 'z', 'am', 'pm'].map((word) => word.toLowerCase()))
})

function wouldChange(text: string): boolean {
  if (formula.test(text) || /^(true|false|wahr|falsch)$/i.test(text)) return true
  if (text.length > 40 || !/\d/.test(text)) return /^\d+$/.test(text)
  if (/^(0|[1-9]\d*)$/.test(text)) return text.length > mostDigits
  return (text.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => numberWords().has(word))
}

const bare = (text: string): string => text.replace(/^'+/, '')

/** A text as a cell that stays this text. */
export function guarded(text: string): string {
  return wouldChange(bare(text)) ? `'${text}` : text
}

/** The same for a cell that may be a number or a day, as it was meant to be. */
export function guardedValue(text: string): string {
  const [, digits] = /^-?([\d.,]+)$/.exec(text) ?? []
  const isAtRisk = digits ? digits.replaceAll(/\D/g, '').length > mostDigits : formula.test(text)
  return isAtRisk ? `'${text}` : text
}

/** What either has been given. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && wouldChange(bare(cell)) ? cell.slice(1) : cell
}
