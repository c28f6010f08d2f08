import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { brokenLimit, type Limits } from '../../../../core/form/limits.ts'
import type { Name } from '../../names.ts'
import { sampleSize, valuesOf } from '../../samples/values.ts'
import type { Shape } from '../description.ts'
import { type ApiField, limitsOf } from './fields.ts'

const two = (at: number): string => String(at + 1).padStart(2, '0')

const byFormat = new Map<string | undefined, (at: number) => string>([
  ['uuid', (at) => `00000000-0000-4000-8000-0000000000${two(at)}`],
  ['time', (at) => `09:${two(at)}:00`],
  ['duration', (at) => `PT${at + 1}M`],
  ['hostname', (at) => `host-${at + 1}.example`],
  ['ipv4', (at) => `192.0.2.${at + 1}`],
  ['ipv6', (at) => `2001:db8::${at + 1}`],
])

const times = <T>(make: (at: number) => T): T[] => Array.from({ length: sampleSize }, (_, at) => make(at))

/** A field's sample values: the usual ones for its name, as far as the document allows them. */
export function samplesOf(field: ApiField, feature: Name, isFirst: boolean): readonly unknown[] {
  const { type, shape, isOptional, isDemanded, isSecret } = field
  const make = isSecret
    ? (at: number) => `Demo-password-${at + 1}`
    : byFormat.get(shape.kind === 'text' && type === 'string' ? shape.format : '')
  const usual = make ? times(make) : valuesOf({ ...field, isOptional: false }, feature, isFirst)
  const values = ['enum', 'ref', 'boolean', 'date', 'datetime'].includes(type)
    ? usual
    : fitted(usual, shape, limitsOf(shape))

  const hasBlanks = isOptional && !isDemanded && !isFirst && !!(field.create ?? field.update)
  const length = isFirst ? sampleSize : Math.max(values.length, hasBlanks ? 7 : 2)
  return Array.from({ length }, (_, at) => (hasBlanks && at % 4 === 2 ? null : values[at % values.length]))
}

/** What a form shows when a value breaks the field's pattern: the document's own example if it fits, or else a sample. */
export function exampleOf(
  { shape, limits, isSecret }: ApiField,
  samples: readonly unknown[],
): string | undefined {
  // People would take an example of a password for their own.
  if (!limits?.pattern || isSecret) return undefined
  const texts = [shape.example, samples[0]].filter((value) => typeof value === 'string')
  return withinTime(() => texts.filter((text) => text.length <= 60 && !brokenLimit(text, limits)))[0]
}

/** Those that keep to the limits, or else the nearest that do. If nothing is found, they come back as they were. */
export function fitted(usual: readonly unknown[], shape: Shape, limits: Limits): readonly unknown[] {
  const [first] = usual
  const isNumeric = shape.kind === 'number' || (shape.kind === 'text' && shape.format === 'decimal')
  const asFirst = (number: number): unknown => (typeof first === 'string' ? String(number) : number)
  if (shape.kind === 'number' && shape.values) return shape.values.map(asFirst)

  const ways: (() => readonly unknown[])[] = Array.isArray(first)
    ? [
        () =>
          times((at) =>
            Array.from({ length: Math.min(limits.minItems || 1, 100) }, (_, next) => `tag ${at + next + 1}`),
          ),
      ]
    : isNumeric
      ? [() => numbersWithin(limits, shape.kind === 'number' && shape.isWhole).map(asFirst)]
      : textWays(usual.map(String), shape, limits)

  let best: readonly unknown[] = []
  for (const way of [() => usual, ...ways]) {
    const found = [...new Set(withinTime(() => way().filter((value) => !brokenLimit(value, limits))))]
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
function withinTime<T>(work: () => T[]): T[] {
  let found: T[] = []
  try {
    runInNewContext('run()', { run: () => (found = work()) }, { timeout: 2000 })
  } catch {
    return []
  }
  return found
}
