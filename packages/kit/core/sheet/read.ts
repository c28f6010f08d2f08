import Papa from 'papaparse'
import type { Pace } from '../browser/pace'
import { formatCount } from '../text/count'
import { t } from '../text/translate'
import { refusal, textOf } from './decode'

export interface Row {
  /** Where it begins in a text editor, and in a spreadsheet. They differ after a cell of several lines. */
  readonly line: number
  readonly number: number
  readonly cells: readonly string[]
}

/** A file's table, without any title above it, and without its empty rows. */
export interface Sheet {
  readonly delimiter: string
  readonly header: Row
  readonly rows: readonly Row[]
}

const mostRows = 200_000
const rowsAtOnce = 1000
const delimiters = [',', ';', '\t', '|']

/** How far down the header may be. */
const rowsLookedAt = 50

/** Reads a CSV file as people save it. `isField` knows the words that mark the header. */
export async function readSheet(file: Blob, isField: (cell: string) => boolean, pace: Pace): Promise<Sheet> {
  const text = await textOf(file)
  const [best] = delimiters
    .map((delimiter) => layoutOf(text, delimiter, isField))
    .toSorted((a, b) => b.known - a.known || b.alike - a.alike || b.width - a.width)
  const { delimiter = ',', headerAt = 0 } = best ?? {}

  const rows: Row[] = []
  for (let cursor = 0, line = 1, number = 1; cursor < text.length; await pace()) {
    const { data, errors, meta } = parse(text.slice(cursor), delimiter, rowsAtOnce)
    for (const [at, cells] of data.entries()) {
      // All that follows would have ended up in one cell.
      if (errors[0]?.row === at) {
        throw refusal(
          t('Line {line} has a quotation mark that is not closed, or text after the closing one.', { line }),
        )
      }
      if (number > headerAt && filledIn(cells) > 0) rows.push({ line, number, cells })
      line += cells.join('').split('\n').length
      number++
    }
    if (rows.length > mostRows + 1) {
      throw refusal(
        t('This file has over {limit} rows. Split it into smaller files.', { limit: formatCount(mostRows) }),
      )
    }
    cursor = meta.truncated ? cursor + meta.cursor : text.length
  }

  const [header] = rows
  // Two exports that were joined have the header twice.
  const others = rows.filter(({ cells }) => !cells.every((cell, at) => cell === header?.cells[at]))
  if (!header || others.length === 0) throw refusal(t('This file has no rows below its header.'))
  return { delimiter, header, rows: others }
}

function parse(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  // Its fast mode would split all of the text each time.
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview, fastMode: false })
}

const filledIn = (cells: readonly string[]): number => cells.filter((cell) => cell.trim()).length

interface Layout {
  readonly delimiter: string
  readonly headerAt: number
  /** How many fields the header names, how many cells it has, and how many rows below it have as many. */
  readonly known: number
  readonly width: number
  readonly alike: number
}

/** The library's own guess is misled by a title, and by decimal commas. */
function layoutOf(text: string, delimiter: string, isField: (cell: string) => boolean): Layout {
  const rows = parse(text.slice(0, 1_000_000), delimiter, rowsLookedAt).data
  const widest = Math.max(...rows.map(filledIn))
  const knownIn = rows.map((cells) => cells.filter(isField).length)
  const known = Math.max(0, ...knownIn)
  // In a wide table, one known word may be a title, or a value under a header in another language.
  const isMarked = known > 1 || (known === 1 && widest <= 2)
  const headerAt = isMarked ? knownIn.indexOf(known) : rows.findIndex((cells) => filledIn(cells) > widest / 2)
  const width = rows[headerAt]?.length ?? 0
  const alike =
    known > 0 || width > 1 ? rows.slice(headerAt).filter(({ length }) => length === width).length : 0
  return { delimiter, headerAt, known, width, alike }
}
