import { median, type Row, spread } from './table.ts'

/** One result of the starter's, and the baseline's that was measured just before or after it. */
export type Pair<Result> = readonly [ours: Result, theirs: Result]

/** Measures both in turn, so that a busy moment of the machine falls on both. The first round only warms up. */
export async function inPairs<Result>(
  rounds: number,
  [ours, theirs]: Pair<string>,
  measure: (subject: string) => Result | Promise<Result>,
): Promise<Pair<Result>[]> {
  const pairs: Pair<Result>[] = []
  for (let round = 0; round <= rounds; round++) {
    const theirsFirst = round % 2 ? await measure(theirs) : undefined
    pairs.push([await measure(ours), theirsFirst ?? (await measure(theirs))])
  }
  return pairs.slice(1)
}

/** The median of the pairs' own ratios, which a machine that speeds up or slows down leaves alone. */
export function ratioRow(measure: string, pairs: readonly Pair<number>[], limit: number): Row {
  const ratios = pairs.map(([ours, theirs]) => ours / theirs)
  return {
    measure,
    result: `${spread(ratios, '×', 2)}: ${median(pairs.map(([ours]) => ours)).toFixed(0)} ms`,
    baseline: `${median(pairs.map(([, theirs]) => theirs)).toFixed(0)} ms`,
    target: `≤ ${limit.toFixed(2)} ×`,
    isMet: median(ratios) <= limit,
  }
}
