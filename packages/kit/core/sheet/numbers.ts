import { digitsOf } from '../gateway/stored'
import { inAscii } from '../text/ascii'
import { doubtful, parseDecimal } from '../text/decimal'
import { formatNumber } from '../text/numbers'
import { respelt } from '../text/respelt'
import { t } from '../text/translate'
import { type Ask, type CellReader, unanswered } from './asking'
import { withoutThreeDecimals } from './spelling'

const digitsIn = (text: string): string => /[.,]?\d(?:.*\d)?/.exec(text)?.[0] ?? ''
const otherThan = (mark: string): string => (mark === '.' ? ',' : '.')

/** Undoes a spreadsheet's own notations: (5) for -5, and 1E-07. From 1E+11 on it has rounded, so that stays unreadable. */
function asTyped(text: string): string {
  const [, digits, power] = /^(-?\d(?:[.,]\d+)?)e([-+]?\d\d?)$/i.exec(text) ?? []
  if (!digits || Number(power) > 10) return text.replace(/^\((.*)\)$/, '-$1')
  return withoutThreeDecimals(digitsOf(Number(`${digits.replace(',', '.')}e${power}`)))
}

/** The decimal mark of whoever wrote this number, if it shows that. */
export function markIn(text: string): string | undefined {
  const digits = digitsIn(inAscii(text))
  const last = /([.,])\d+$/.exec(digits)?.[1]
  const number = last && !doubtful.test(digits) && parseDecimal(text)
  if (!number) return undefined
  return number.includes('.') ? last : otherThan(last)
}

/** Reads numbers as a form does, but for the likes of 1.234. `marks` are those that other cells have shown. */
export function numberReader(
  holds: 'integer' | 'number' | 'decimal',
  marks: ReadonlySet<string>,
  ask: Ask,
): CellReader {
  function withoutDoubt(text: string): string | undefined {
    const digits = digitsIn(text)
    if (!doubtful.test(digits)) return text
    const mark = digits.charAt(digits.length - 4)
    const [thousand, fraction] = [digits.replace(mark, ''), digits.replace(mark, '.')]
    const [known = holds === 'integer' ? otherThan(mark) : ''] = marks
    const decimalMark = ask('mark', () => ({
      text: t('Which number is “{text}”? Others like it are read in the same way.', { text }),
      options: [
        {
          value: otherThan(mark),
          label: t('{number}, with no fraction', { number: formatNumber(thousand) }),
        },
        { value: mark, label: t('A fraction, below {number}', { number: Math.floor(Number(fraction)) + 1 }) },
      ],
      answer: marks.size < 2 ? known : '',
    }))
    return decimalMark ? text.replace(digits, decimalMark === mark ? fraction : thousand) : undefined
  }

  return (text, held) => {
    // A spreadsheet has taken away the zero that an export had added.
    if (respelt(text) === String(held)) return { value: held }
    const plain = withoutDoubt(asTyped(inAscii(text)))
    if (plain === undefined) return unanswered(text)
    const digits = parseDecimal(plain)
    if (digits === undefined) return { problem: t('“{text}” is not a number.', { text }) }
    return { value: holds === 'decimal' ? digits : Number(digits) }
  }
}
