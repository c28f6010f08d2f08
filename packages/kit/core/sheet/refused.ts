import { paceOf } from '../browser/pace'
import { type SheetColumns, underLabels } from '../text/holds'
import { t } from '../text/translate'
import type { Tally } from '../use-case/each'
import { UnknownOutcome } from '../use-case/errors'
import type { Column } from './column'
import { mappingFor } from './fields'
import { guarded, guardedValue, unguarded } from './guard'
import type { Draft, Plan, Problem, Step } from './plan'
import { isValue } from './spelling'
import { csvFile } from './write'

/** The rows that an import has left. Only the refused ones can be sent again with no risk of a second record. */
export function leftOver(
  { problems }: Plan,
  { failed, untried }: Tally<Step>,
  columns: SheetColumns,
): Record<'refused' | 'doubtful', Problem[]> {
  const refused = [
    ...problems,
    ...untried.map(({ row }) => ({ row, problem: t('The import was stopped before this.') })),
  ]
  const doubtful: Problem[] = []
  for (const { item, error } of failed) {
    const { row, record } = item
    if (error instanceof UnknownOutcome && !record) {
      doubtful.push({
        row,
        problem: `${error.text} ${t('Look for it in the list. It is not among the refused rows.')}`,
      })
    } else refused.push({ row, problem: underLabels(error.fields, columns) || error.text })
  }
  return { refused: refused.toSorted((a, b) => a.row.line - b.row.line), doubtful }
}

/** These rows as the file had them, each with its problem, to be mended and imported again. */
export function refusedFile(
  name: string,
  { sheet, mapping, fields }: Draft,
  { columns }: Plan,
  refused: readonly Problem[],
): Promise<File> {
  const title = t('Problem')
  const usual = mappingFor(fields, sheet.header.cells)
  // The user's corrections must hold again. An id from another system would otherwise change the wrong record.
  const header = sheet.header.cells.map((cell, at) =>
    usual[at] === mapping[at]
      ? cell
      : (fields.find((field) => field.name === mapping[at])?.label ?? t('{name} (left out)', { name: cell })),
  )
  // One that has been here before has that column already.
  const own = header.findIndex((cell, at) => cell === title && !mapping[at])
  const readers = mapping.map((name) =>
    columns.find(({ field }) => field.name === name && isValue('', field.holds)),
  )

  /** A day or a number is written as it was understood, as the rows that showed how to read it may be gone. */
  function safely(cell: string, column: Column | undefined): string {
    const text = unguarded(cell)
    if (!column) return guarded(text)
    const { value } = column.read(text.trim()) ?? {}
    return value === undefined ? guarded(text) : guardedValue(column.spell(value))
  }

  function withProblem(cells: readonly string[], problem: string): string[] {
    const all = Array.from({ length: Math.max(cells.length, header.length) }, (_, at) =>
      safely(cells[at] ?? '', readers[at]),
    )
    return own < 0 ? all.toSpliced(header.length, 0, guarded(problem)) : all.with(own, guarded(problem))
  }

  const cellsOf = ({ row, problem }: Problem): string[] => withProblem(row.cells, problem)
  return csvFile(
    `${name.replace(/\.\w+$/, '')}-refused.csv`,
    sheet.delimiter,
    withProblem(header, title),
    refused,
    cellsOf,
    paceOf(),
  )
}
