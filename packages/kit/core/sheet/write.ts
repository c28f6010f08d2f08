import Papa from 'papaparse'
import type { Pace } from '../browser/pace'

const rowsAtOnce = 200

/** Makes a CSV file that Excel and LibreOffice read as UTF-8. `cellsOf` must guard each cell. */
export async function csvFile<Row>(
  name: string,
  delimiter: string,
  header: readonly string[],
  rows: readonly Row[],
  cellsOf: (row: Row) => readonly string[],
  pace: Pace,
): Promise<File> {
  // LibreOffice takes any of the three for the end of a cell, unless it is told otherwise.
  const quotes = (cell: string): boolean => /[,;\t]/.test(cell)
  const lineOf = (cells: readonly string[]): string => `${Papa.unparse([cells], { delimiter, quotes })}\r\n`

  const parts = [new Blob(['\uFEFF', lineOf(header)])]
  for (let at = 0; at < rows.length; at += rowsAtOnce) {
    parts.push(
      new Blob([
        rows
          .slice(at, at + rowsAtOnce)
          .map((row) => lineOf(cellsOf(row)))
          .join(''),
      ]),
    )
    await pace()
  }
  return new File(parts, name, { type: 'text/csv;charset=utf-8' })
}
