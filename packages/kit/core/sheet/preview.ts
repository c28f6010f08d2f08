import { formatCount } from '../text/count'
import { t } from '../text/translate'
import type { Column } from './column'
import type { Plan, Problem, Step } from './plan'
import type { Row } from './read'

/** One row of a file, and what becomes of it. */
export interface Line {
  readonly place: string
  readonly kind: 'problem' | 'new' | 'changed'
  readonly text: string
}

/** What an import would do, or has done. */
export interface Report {
  readonly summary: string
  /** How many lines there are, and the first of them. Those with a problem come first. */
  readonly length: number
  readonly lines: (count: number) => readonly Line[]
}

const longestShown = 80
const short = (text: string): string =>
  text.length > longestShown ? `${text.slice(0, longestShown)}…` : text

function placeOf({ line, number }: Row): string {
  return line === number ? t('Line {line}', { line }) : t('Line {line} (row {number})', { line, number })
}

const problemLine = ({ row, problem }: Problem): Line => ({
  place: placeOf(row),
  kind: 'problem',
  text: problem,
})

/** It shows each value as it was understood, and not as the file spells it. */
function stepLine(
  { row, record, values }: Step,
  columns: readonly Column[],
  nameOf: (record: never) => string,
): Line {
  const parts = columns
    .filter(({ field }) => field.name in values)
    .map(({ field: { name, label }, spell }) => {
      const [before = '', after = ''] = [record?.[name], values[name]].map((value) => short(spell(value)))
      return record
        ? t('{label}: “{before}” becomes “{after}”', { label, before, after })
        : `${label}: ${after}`
    })
  return record
    ? { place: placeOf(row), kind: 'changed', text: [short(nameOf(record as never)), ...parts].join('\n') }
    : { place: placeOf(row), kind: 'new', text: parts.join(' · ') }
}

function summaryOf(
  parts: readonly (readonly [count: number, worded: (values: { count: string }) => string])[],
): string {
  return parts
    .flatMap(([count, worded]) => (count > 0 ? worded({ count: formatCount(count) }) : []))
    .join(' · ')
}

const addedIn = (steps: readonly Step[]): number => steps.filter(({ record }) => !record).length

export function previewOf(
  { steps, problems, columns }: Plan,
  rowCount: number,
  nameOf: (record: never) => string,
): Report {
  const added = addedIn(steps)
  return {
    summary: summaryOf([
      [added, (values) => t('New: {count}', values)],
      [steps.length - added, (values) => t('To change: {count}', values)],
      [rowCount - steps.length - problems.length, (values) => t('Unchanged: {count}', values)],
      [problems.length, (values) => t('With a problem, and left out: {count}', values)],
    ]),
    length: problems.length + steps.length,
    lines: (count) => [
      ...problems.slice(0, count).map(problemLine),
      ...steps.slice(0, Math.max(0, count - problems.length)).map((step) => stepLine(step, columns, nameOf)),
    ],
  }
}

/** `doubtful` are new records that may or may not have been made. */
export function resultOf(
  done: readonly Step[],
  refused: readonly Problem[],
  doubtful: readonly Problem[],
): Report {
  const added = addedIn(done)
  const problems = [...doubtful, ...refused]
  return {
    summary: summaryOf([
      [added, (values) => t('Added: {count}', values)],
      [done.length - added, (values) => t('Changed: {count}', values)],
      [refused.length, (values) => t('Not imported: {count}', values)],
      [doubtful.length, (values) => t('Outcome unknown: {count}', values)],
    ]),
    length: problems.length,
    lines: (count) => problems.slice(0, count).map(problemLine),
  }
}
