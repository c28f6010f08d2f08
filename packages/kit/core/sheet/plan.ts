import { paceOf } from '../browser/pace'
import type { Edit } from '../gateway/edit'
import type { Reader } from '../table/reader'
import { type SheetColumns, underLabels } from '../text/holds'
import { t } from '../text/translate'
import type { Principal } from '../use-case/current-user'
import { check } from '../use-case/schema'
import type { UseCase } from '../use-case/use-case'
import type { Ask, Question } from './asking'
import { type Column, columnOf, textAt } from './column'
import type { Field, Mapping } from './fields'
import type { Row, Sheet } from './read'
import type { Server, Stored } from './server'
import { idsIn } from './spelling'

type Values = Readonly<Record<string, unknown>>

/** Where the rows go. */
export interface Target {
  readonly columns: SheetColumns
  readonly blank: Values
  readonly create?: UseCase<never, unknown>
  readonly update?: UseCase<never, unknown>
  readonly user: Principal | null
}

/** A file, and what the user has said about it. */
export interface Draft {
  readonly sheet: Sheet
  readonly fields: readonly Field[]
  readonly server: Server
  readonly mapping: Mapping
  readonly answers: Readonly<Record<string, string>>
}

/** A row that will be sent. With a record, `values` are those that differ from it. */
export interface Step {
  readonly row: Row
  readonly record: Stored | undefined
  readonly values: Values
}

export interface Problem {
  readonly row: Row
  readonly problem: string
}

/** What an import would do. A row that is in neither list is as the server has it already. */
export interface Plan {
  readonly columns: readonly Column[]
  readonly steps: readonly Step[]
  readonly problems: readonly Problem[]
  readonly questions: readonly Question[]
}

/** The use case that sends a step, and its input. */
export function callFor(
  { create, update, blank }: Omit<Target, 'user'>,
  { record, values }: Step,
): [UseCase<unknown, unknown> | undefined, Values | Edit<Values>] {
  return record
    ? [update, { id: record.id, changes: values, opened: record }]
    : [create, { ...blank, ...values }]
}

/** Reads every row, and judges it as its use case will. It sends nothing. */
export async function planImport(
  target: Target,
  { sheet, fields, server, mapping, answers }: Draft,
  reader: Reader,
): Promise<Plan> {
  const pace = paceOf(reader.signal)
  const idOf = (row: Row): string => textAt(row, mapping.indexOf('id')) ?? ''
  const lines = new Map<string, number[]>()
  for (const row of sheet.rows) {
    const id = idOf(row)
    // Two are enough to name the other.
    if (id) lines.set(id, [...(lines.get(id)?.slice(0, 1) ?? []), row.line])
    await pace()
  }
  const records = await server.records(reader, [...lines.keys()])

  const questions = new Map<string, Question>()
  const askAbout =
    ({ name, label }: Field): Ask =>
    (about, make) => {
      const key = `${name} ${about}`
      if (!questions.has(key)) {
        const { text, options, answer } = make()
        questions.set(key, { key, text: `${label}: ${text}`, options, answer: answers[key] ?? answer })
      }
      return questions.get(key)?.answer ?? ''
    }

  const kinds = mapping.map((name) => fields.find((field) => field.name === name)?.holds)
  const columns: Column[] = []
  for (const field of fields.filter(({ name }) => name !== 'id' && mapping.includes(name))) {
    const heldIds = (): string[] =>
      idsIn(
        [...lines.keys()].flatMap((id) => records.get(id) ?? []),
        field.name,
      )
    columns.push(
      await columnOf(sheet, mapping.indexOf(field.name), field, {
        ask: askAbout(field),
        pace,
        kinds,
        namesFor: (other, texts, ids) =>
          server.names(reader, other, texts, [...new Set([...ids, ...heldIds()])]),
      }),
    )
  }

  // In a file of refused rows, cells that were too many stand after the problem, and a spreadsheet pads the header to them.
  const named = sheet.header.cells.findLastIndex((cell) => cell.trim())
  const width = sheet.header.cells[named] === t('Problem') ? named + 1 : sheet.header.cells.length

  function misfitOf(row: Row, id: string): string | undefined {
    if (row.cells.slice(width).some((cell) => cell.trim())) {
      return t(
        'It has more cells than the header. Put a text with “{delimiter}” in it into quotation marks.',
        { delimiter: sheet.delimiter },
      )
    }
    const line = lines.get(id)?.find((other) => other !== row.line)
    if (line) return t('Line {line} has the same id.', { line })
    return id && !records.has(id)
      ? t('No record has the id “{id}”. To add this as a new one, leave the id empty.', { id })
      : undefined
  }

  const [steps, problems]: [Step[], Problem[]] = [[], []]
  for (const row of sheet.rows) {
    const id = idOf(row)
    const misfit = misfitOf(row, id)
    const judged = misfit ?? (await judge(target, columns, row, records.get(id)))
    if (typeof judged === 'string') problems.push({ row, problem: judged })
    else if (judged) steps.push(judged)
    await pace()
  }
  return { columns, steps, problems, questions: [...questions.values()] }
}

/** A row's step, or its problem, or nothing if it changes nothing. */
async function judge(
  target: Target,
  columns: readonly Column[],
  row: Row,
  record: Stored | undefined,
): Promise<Step | string | undefined> {
  const values: Record<string, unknown> = {}
  const unread: Record<string, string> = {}
  for (const { field, textIn, read } of columns) {
    const text = textIn(row)
    // An empty cell clears a record's field. In a new one it leaves what a blank form has.
    if (text === undefined || (text === '' && !record)) continue
    const cell = read(text, record?.[field.name])
    if (cell?.problem) unread[field.name] = cell.problem
    // No field takes an object, so no rule over several fields is judged on a cell that could not be read.
    if (cell) values[field.name] = cell.problem ? {} : cell.value
  }
  if (record && Object.keys(values).length === 0) return undefined

  const step = { row, record, values }
  const [useCase, input] = callFor(target, step)
  const { permission } = useCase ?? {}
  if (!useCase || (permission && !target.user?.permissions.includes(permission))) {
    return record ? t('You may not change these records.') : t('You may not add records here.')
  }
  const { fields = {} } = useCase.input ? await check(useCase.input, input) : {}
  const others = Object.entries(fields).filter(([path]) => !(path.replace(/^changes\./, '') in unread))
  return underLabels({ ...Object.fromEntries(others), ...unread }, target.columns) || step
}
