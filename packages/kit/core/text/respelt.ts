import { decimalMark } from './numbers'

/** A number in the language's spelling from that of English, or back: with a decimal comma, points and commas trade places. */
export function respelt(text: string): string {
  return decimalMark() === ',' ? text.replaceAll(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : text
}
