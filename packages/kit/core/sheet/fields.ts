import type { Holds, SheetColumns } from '../text/holds'
import { searchable } from '../text/text'
import { translate } from '../text/translate'

/** What a file's column can fill: the id, or one of the record's fields. */
export interface Field {
  readonly name: string
  readonly label: string
  readonly holds?: Holds
  readonly isList?: boolean
  /** What a header may call it, as `loosely` spells that. */
  readonly spellings: readonly string[]
}

/** The field for each of a file's columns, by name. With '', the column is passed over. */
export type Mapping = readonly string[]

const loosely = (text: string): string => searchable(text).replaceAll(/[^\p{L}\p{N}]/gu, '')

/** The fields that one cell can hold. A file or an object cannot be imported. */
export function fieldsOf(columns: SheetColumns, blank: Readonly<Record<string, unknown>>): Field[] {
  const fields = Object.entries(columns)
    .filter(([name, { holds, inFile }]) => name in blank && holds !== 'file' && inFile === undefined)
    .map(([name, { label, holds }]) => ({
      name,
      label: translate(label),
      holds,
      isList: Array.isArray(blank[name]),
      spellings: [translate(label), label, name].map(loosely),
    }))
  return [{ name: 'id', label: 'Id', spellings: ['id'] }, ...fields]
}

/** The field that a header's cell names, in any letter case, in the page's language or in English. */
export function fieldNamed(fields: readonly Field[], cell: string): Field | undefined {
  const word = loosely(cell)
  return fields.find(({ spellings }) => spellings.includes(word))
}

/** Of two columns that name one field, the first gets it. */
export function mappingFor(fields: readonly Field[], header: readonly string[]): Mapping {
  return header
    .map((cell) => fieldNamed(fields, cell)?.name ?? '')
    .map((name, at, all) => (all.indexOf(name) === at ? name : ''))
}
