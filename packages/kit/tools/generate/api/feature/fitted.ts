import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { brokenLimit, type Limits } from '../../../../core/form/limits.ts'
import { sampleSize } from '../../samples/values.ts'
import type { Shape } from '../description.ts'

export const times = <T>(make: (at: number) => T): T[] =>
  Array.from({ length: sampleSize }, (_, at) => make(at))

/** Those that keep to the limits, or else the nearest that do. If nothing is found, they come back as they were. */
export function fitted(usual: readonly unknown[], shape: Shape, limits: Limits): readonly unknown[] {
  const [first] = usual
  const isNumeric = shape.kind === 'number' || (shape.kind === 'text' && shape.format === 'decimal')
  const asFirst = (number: number): unknown => (typeof first === 'string' ? String(number) : number)
  if (shape.kind === 'number' && shape.values) return shape.values.map(asFirst)

  const ways: (() => readonly unknown[])[] = isNumeric
    ? [() => numbersWithin(limits, shape.kind === 'number' && shape.isWhole).map(asFirst)]
    : textWays(usual.map(String), shape, limits)

  let best: readonly unknown[] = []
  for (const way of [() => usual, ...ways]) {
    const fitting = (): unknown[] => way().filter((value) => !brokenLimit(value, limits))
    const found = [...new Set(limits.pattern ? withinTime(fitting) : fitting())]
    if (found.length > best.length) best = found
    if (best.length * 2 >= usual.length && best.length > 1) break
  }
  return best.length > 0 ? best : usual
}

function numbersWithin(limits: Limits, isWhole: boolean): number[] {
  const high = limits.maximum ?? limits.exclusiveMaximum ?? Infinity
  const low = limits.minimum ?? limits.exclusiveMinimum ?? Math.min(1, high - sampleSize)
  if (isWhole || high - low >= sampleSize) return times((at) => Math.ceil(low) + at)
  return times((at) => Number((low + ((high - low) * at) / sampleSize).toPrecision(6)))
}

function textWays(usual: readonly string[], { example }: Shape, limits: Limits): (() => readonly string[])[] {
  const { minLength = 0, maxLength = Infinity, pattern } = limits
  const sized = (text: string): string =>
    text
      .padEnd(Math.min(minLength, 10_000), text.replaceAll(' ', '') || 'x')
      .slice(0, maxLength)
      .trim()
  const spellings = [
    (text: string) => text,
    (text: string) => text.replaceAll(/\D/g, ''),
    (text: string) => text.toLowerCase().replaceAll(/\W+/g, '-'),
    (text: string) => text.toLowerCase().replaceAll(/[^a-z]/g, ''),
    (text: string) => text.toUpperCase().replaceAll(/[^A-Z]/g, ''),
  ]
  const isTyped = (text: string): boolean => text !== '' && text === text.trim() && !/\p{C}/u.test(text)
  return [
    ...spellings.map((spell) => () => usual.map(spell).filter(Boolean).map(sized)),
    () =>
      (pattern ? fc.sample(fc.stringMatching(pattern), { seed: 1, numRuns: 300 }) : [])
        .filter((text) => isTyped(text) && !brokenLimit(text, limits))
        .slice(0, sampleSize),
    () => (typeof example === 'string' ? [example] : []),
  ]
}

/** A document's pattern may take for ever on some text, or be more than can be generated from. */
export function withinTime<T>(work: () => T[]): T[] {
  let found: T[] = []
  try {
    runInNewContext('run()', { run: () => (found = work()) }, { timeout: 2000 })
  } catch {
    return []
  }
  return found
}
