import type { ListQuery } from '../gateway/resource'
import { digitsOf } from '../gateway/stored'
import { stringifyJson } from '../http/json'
import { formatBoolean } from '../text/format'
import { type Holds, isCalendar, isChoice, isNumeric, isReferable, type Referable } from '../text/holds'
import { localOf, unmistakably } from '../text/local-time'
import { respelt } from '../text/respelt'
import { translate } from '../text/translate'

// How a field's value stands in a cell.

/** The names of the records that a column refers to, by id. */
export type Names = ReadonlyMap<string, string>

export function namesIn(
  { nameOf }: Referable,
  records: readonly { readonly id: string }[],
): Map<string, string> {
  return new Map(records.map((record) => [record.id, nameOf(record as never)]))
}

/** The filter that records need which are listed only by their parent. They share it with those that refer to them. */
export function ownerIn({ owner }: Referable, filters: ListQuery['filters']): ListQuery['filters'] {
  return owner ? { [owner]: filters?.[owner] } : undefined
}

/** A value as text that a person reads, and that an import reads back. */
export function spelt(value: unknown, holds?: Holds, names?: Names): string {
  if (Array.isArray(value)) return joined(value.map((part) => spelt(part, holds, names)))
  if (typeof value === 'boolean') return formatBoolean(value)
  if (value instanceof Object) {
    const isNamed = 'name' in value && (holds === 'file' || Object.keys(value).length <= 2)
    return isNamed ? String(value.name) : (stringifyJson(value) ?? '')
  }
  if (typeof value !== 'string' && typeof value !== 'number') return ''

  const text = typeof value === 'number' ? digitsOf(value) : value
  if (typeof value === 'number' || isNumeric(holds)) return respelt(withoutThreeDecimals(text))
  if (text === '') return text
  if (holds === 'instant') return localTimeOf(text)
  if (isChoice(holds)) {
    return (Object.hasOwn(holds.labels, text) && translate(holds.labels[text] ?? '')) || text
  }
  return isReferable(holds) ? names?.get(text)?.trim() || `#${text}` : text
}

/** Whether a spreadsheet should take the value for a number or a day, and not for text. */
export function isValue(value: unknown, holds?: Holds): boolean {
  return !Array.isArray(value) && (typeof value === 'number' || isNumeric(holds) || isCalendar(holds))
}

/** A spreadsheet in another language would take 1.234 for a thousand. */
export function withoutThreeDecimals(digits: string): string {
  if (!/\.\d{3}$/.test(digits)) return digits
  return digits.endsWith('0') ? digits.slice(0, -1) : `${digits}0`
}

function localTimeOf(instant: string): string {
  const local = localOf(instant)
  return local
    ? unmistakably(`${local.replace('T', ' ')}${new Date(instant).toISOString().slice(16, 19)}`, instant)
    : instant
}

function joined(parts: readonly string[]): string {
  return parts.map((part) => (/[,;"\n،]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part)).join(', ')
}

/** The parts of a cell that holds a list. One with a comma in it stands in quotes. */
export function partsOf(text: string): string[] {
  const parts = [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"(?=\s*(?:[,;\n،]|$))|([^,;\n،]+))/g)]
  return [
    ...new Set(parts.map(([, quoted, plain = '']) => (quoted?.replaceAll('""', '"') ?? plain).trim())),
  ].filter(Boolean)
}

/** The ids that one field of these records refers to. */
export function idsIn(records: readonly object[], field: string): string[] {
  return [...new Set(records.flatMap((record): string[] => Reflect.get(record, field) ?? []))].filter(Boolean)
}
