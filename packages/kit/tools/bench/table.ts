export interface Row {
  readonly measure: string
  readonly result: string
  readonly baseline?: string
  readonly target?: string
  readonly isMet?: boolean
}

function quantile(samples: readonly number[], share: number): number {
  const outwards = share < 0.5 ? Math.floor : Math.ceil
  return samples.toSorted((a, b) => a - b)[outwards((samples.length - 1) * share)] ?? Number.NaN
}

export const median = (samples: readonly number[]): number => quantile(samples, 0.5)

/** "12 ms (10–15)": the median, and the quartiles. */
export function spread(
  samples: readonly number[],
  unit: string,
  digits = median(samples) < 10 ? 1 : 0,
): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(samples, share).toFixed(digits))
  return `${middle} ${unit} (${low}–${high})`
}

/** A Markdown table that also lines up in a terminal. */
export function tableOf(rows: readonly Row[]): string {
  const header = ['Measure', 'Result', 'Baseline', 'Target', 'Met']
  const body = rows.map((row) => [
    row.measure,
    row.result,
    row.baseline ?? '',
    row.target ?? '',
    row.target ? (row.isMet ? 'yes' : 'no') : '',
  ])
  const widths = header.map((_title, column) =>
    Math.max(...[header, ...body].map((cells) => cells[column]?.length ?? 0)),
  )
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}
