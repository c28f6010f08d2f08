import type { Pace } from '../browser/pace'
import { isSame, mayBeStoredAs } from '../gateway/stored'
import { type Holds, isCalendar, isChoice, isNumeric, isReferable, type Referable } from '../text/holds'
import { t } from '../text/translate'
import type { Ask, CellReader, Read } from './asking'
import { booleanReader, choiceReader, referenceReader } from './choices'
import { dayReader, orderIn } from './days'
import type { Field } from './fields'
import { unguarded } from './guard'
import { markIn, numberReader } from './numbers'
import type { Row, Sheet } from './read'
import { type Names, partsOf, spelt } from './spelling'

/** One of a file's columns, and how it fills its field. */
export interface Column {
  readonly field: Field
  /** Undefined if the row ends before it. */
  readonly textIn: (row: Row) => string | undefined
  /** Undefined if the cell says what the record holds already. */
  readonly read: (text: string, held?: unknown) => Read | undefined
  readonly spell: (value: unknown) => string
}

/** What only the whole column, the server or the user can say. */
export interface Sources {
  readonly ask: Ask
  readonly pace: Pace
  /** What each of the file's columns holds. */
  readonly kinds: readonly (Holds | undefined)[]
  readonly namesFor: (other: Referable, texts: readonly string[], ids: readonly string[]) => Promise<Names>
}

export const textAt = ({ cells }: Row, at: number): string | undefined =>
  cells[at] && unguarded(cells[at].trim()).trim()

export async function columnOf(
  sheet: Sheet,
  at: number,
  field: Field,
  { ask, pace, kinds, namesFor }: Sources,
): Promise<Column> {
  const { holds, isList } = field

  /** Each different thing that `find` makes of the cells of these columns. */
  async function gather(
    find: (text: string) => string | readonly string[] | undefined,
    among = [at],
  ): Promise<Set<string>> {
    const found = new Set<string>()
    for (const row of sheet.rows) {
      for (const each of among.flatMap((column) => find(textAt(row, column) ?? '') ?? [])) {
        if (each) found.add(each)
      }
      await pace()
    }
    return found
  }

  /** How its own cells are written or, if they do not show that, those of columns like it. */
  async function habitOf(
    find: (text: string) => string | undefined,
    isAlike: (other?: Holds) => boolean,
  ): Promise<Set<string>> {
    const own = await gather(find)
    return own.size > 0
      ? own
      : gather(
          find,
          kinds.flatMap((kind, other) => (other !== at && isAlike(kind) ? other : [])),
        )
  }

  let names: Names | undefined
  async function readerOf(): Promise<CellReader> {
    if (holds === 'boolean') return booleanReader(ask)
    if (isCalendar(holds)) return dayReader(holds, await habitOf(orderIn, isCalendar), ask)
    if (isNumeric(holds)) return numberReader(holds, await habitOf(markIn, isNumeric), ask)
    if (isChoice(holds)) return choiceReader(holds, ask)
    if (!isReferable(holds)) return readText

    const takesIds = /(?:[a-z]I|[ _]i|[ _]I)[dD]s?$/.test(textAt(sheet.header, at) ?? '')
    const texts = [...(await gather((text) => (isList ? partsOf(text) : text)))]
    const ids = texts.filter((text) => takesIds || text.startsWith('#')).map((text) => text.replace(/^#/, ''))
    names = await namesFor(holds, takesIds ? [] : texts, ids)
    return referenceReader(names, takesIds, ask)
  }
  const readOne = await readerOf()
  const spell = (value: unknown): string => spelt(value, holds, names)

  function readAll(text: string, held: unknown): Read {
    if (!isList) return text ? readOne(text, held) : { value: holds === 'boolean' ? false : '' }
    const parts = partsOf(text).map((part) => readOne(part, held))
    return parts.find(({ problem }) => problem) ?? { value: [...new Set(parts.map(({ value }) => value))] }
  }

  return {
    field,
    textIn: (row) => textAt(row, at),
    spell,
    read(text, held) {
      if (held === undefined) return readAll(text, held)
      // This also keeps a value that the app could not read back, such as a choice that is newer than it.
      if (isSameText(spell(held), text)) return undefined
      const read = readAll(text, held)
      return !read.problem && isUnchanged(field, read.value, held) ? undefined : read
    },
  }
}

/** Excel saves a long code, such as 1234567890123, as 1.23457E+12. */
function readText(text: string): Read {
  return /^\d[.,]\d+E\+\d\d$/.test(text)
    ? {
        problem: t('A spreadsheet has rounded this to “{text}”. Type it again, after an apostrophe.', {
          text,
        }),
      }
    : { value: text }
}

/** A spreadsheet drops a tab from a cell, and a form the spaces around a text. */
function isSameText(stored: string, text: string): boolean {
  const plain = (each: string): string => each.replaceAll(/\r\n?/g, '\n').replaceAll('\t', '').trim()
  return stored === text || plain(stored) === plain(text)
}

/** A spreadsheet saves 19.90 as 19.9, and a time without its seconds. */
function isUnchanged({ holds }: Field, value: unknown, held: unknown): boolean {
  if (isNumeric(holds)) return mayBeStoredAs(value, held)
  if (holds === 'instant' && typeof value === 'string' && typeof held === 'string') {
    const [given, stored] = [Date.parse(value), Date.parse(held)]
    return [1000, 60_000].some((unit) => stored - (stored % unit) === given)
  }
  if (holds !== 'tags' && Array.isArray(value) && Array.isArray(held)) {
    return value.length === held.length && value.every((each) => held.includes(each))
  }
  return isSame(value, held)
}
