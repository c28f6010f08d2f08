import type { Lister } from '../list/references'
import { translate } from './translate'

/** Another feature's records, which a field refers to by id. */
export interface Referable {
  readonly list: Lister<{ readonly id: string }>
  readonly nameOf: (record: never) => string
  /** For those that are listed only by their parent: the field that holds its id. */
  readonly owner?: string
}

/** The label of each of an enum's values. */
export interface Choice {
  readonly labels: Readonly<Record<string, string>>
}

/** What kind of value a field holds, or holds a list of. That says how it is written as text, and read back. */
export type Holds =
  | 'integer'
  | 'number'
  | 'decimal'
  | 'boolean'
  | 'day'
  | 'instant'
  | 'tags'
  | 'file'
  | Choice
  | Referable

/** What an export, an import and a bulk edit know of a column. */
export interface SheetColumn {
  /** Mark it with `msg`, and it is translated when it shows. */
  readonly label: string
  readonly cell: (row: never) => unknown
  /** Leave it out for text. */
  readonly holds?: Holds
  /** With false, no file has it. With 'export', an import passes over it, as it should for what the server sets. */
  readonly inFile?: false | 'export'
}

export type SheetColumns = Readonly<Record<string, SheetColumn>>

export const isChoice = (holds?: Holds): holds is Choice => typeof holds === 'object' && 'labels' in holds
export const isReferable = (holds?: Holds): holds is Referable => typeof holds === 'object' && 'list' in holds
export const isCalendar = (holds?: Holds): holds is 'day' | 'instant' =>
  holds === 'day' || holds === 'instant'
export const isNumeric = (holds?: Holds): holds is 'integer' | 'number' | 'decimal' =>
  holds === 'integer' || holds === 'number' || holds === 'decimal'

/** Messages by field, such as those of an `AppError`, as one text with each under its column's label. */
export function underLabels(fields: Readonly<Record<string, string>>, columns: SheetColumns): string {
  const messages = Object.entries(fields).map(([path, message]) => {
    const label = columns[path.replace(/^changes\.?/, '').replace(/\..*/, '')]?.label
    return label ? `${translate(label)}: ${translate(message)}` : translate(message)
  })
  return messages.join(' ')
}
