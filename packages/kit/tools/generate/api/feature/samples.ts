import { brokenLimit } from '../../../../core/form/limits.ts'
import { type FieldType, isFieldType } from '../../field-types.ts'
import type { Name } from '../../names.ts'
import { sampleSize, valuesOf } from '../../samples/values.ts'
import { tags } from '../../samples/words.ts'
import type { Api } from '../description.ts'
import { valuesOf as listedIn } from '../resources/narrowing.ts'
import { exampleFor } from './examples.ts'
import { type ApiField, limitsOf } from './fields.ts'
import { fitted, times, withinTime } from './fitted.ts'

const two = (at: number): string => String(at + 1).padStart(2, '0')

const byFormat = new Map<string | undefined, (at: number) => string>([
  ['uuid', (at) => `00000000-0000-4000-8000-0000000000${two(at)}`],
  ['time', (at) => `09:${two(at)}:00`],
  ['duration', (at) => `PT${at + 1}M`],
  ['hostname', (at) => `host-${at + 1}.example`],
  ['ipv4', (at) => `192.0.2.${at + 1}`],
  ['ipv6', (at) => `2001:db8::${at + 1}`],
])

/** A field's sample values: the usual ones for its name, as far as the document allows them. */
export function samplesOf(api: Api, field: ApiField, feature: Name, isFirst: boolean): readonly unknown[] {
  const { isMany, isOptional, isDemanded, limits, type } = field
  const ones = singlesOf(api, field, feature, isFirst)
  const { minItems = 0, maxItems = Infinity } = limits
  const listAt = (at: number): unknown[] => {
    const length = Math.min(Math.max(at % 3 === 0 ? 2 : 1, minItems), maxItems, 100)
    return Array.from({ length }, (_, next) => ones[(at + next) % ones.length])
  }
  // A sibling with the same place in its sample has the same parent.
  const values = field.target?.isNested
    ? ones.map((one) => (isMany ? [one] : one))
    : isMany
      ? ones.slice(0, 7).map((_, at) => [...new Set(listAt(at))])
      : ones

  const hasBlanks =
    isOptional && !isDemanded && !isFirst && !!(field.create ?? field.update) && !field.isHidden
  const length = isFirst ? sampleSize : Math.max(values.length, hasBlanks ? 7 : 2)
  return Array.from({ length }, (_, at) =>
    hasBlanks && at % 4 === 2 && type !== 'file' ? null : values[at % values.length],
  )
}

function singlesOf(api: Api, field: ApiField, feature: Name, isFirst: boolean): readonly unknown[] {
  const { type, shape, label, inner, create, update } = field
  const usualFor = (as: FieldType, values = field.values): readonly unknown[] =>
    valuesOf({ type: as, label, values, isOptional: false }, feature, isFirst)

  if (type === 'object' || type === 'map') {
    const columns = inner.map((part) => ({ name: part.name, values: samplesOf(api, part, feature, false) }))
    const count = Math.min(7, Math.max(...columns.map(({ values }) => values.length)))
    return Array.from({ length: count }, (_, at) =>
      Object.fromEntries(columns.map(({ name, values }) => [name, values[at % values.length]])),
    )
  }
  if (type === 'named') {
    return usualFor('string')
      .slice(0, 5)
      .map((name, at) => ({ id: String(at + 1), name }))
  }
  if (type === 'json') return [JSON.stringify(exampleFor(api, shape) ?? { note: 'Example' }, null, 2)]
  if (type === 'ref' && field.target?.isNested) return times((at) => String(at + 1))
  if (type === 'enum') {
    const taken = field.values.filter((value) =>
      [create, update].every((written) => listedIn({ value: written })?.includes(value) ?? true),
    )
    return usualFor(type, taken.length > 0 ? taken : field.values)
  }
  if (['ref', 'boolean', 'date', 'datetime', 'file'].includes(type)) return usualFor(type)

  const own = type === 'tags' ? (create ?? update ?? field.read)?.type : type
  const make = field.isSecret
    ? (at: number) => `Demo-password-${at + 1}`
    : byFormat.get(shape.kind === 'text' && own === 'string' ? shape.format : '')
  const usual = make
    ? times(make)
    : type === 'tags' && own === 'string' && !field.read?.embedded
      ? tags
      : usualFor(own && isFieldType(own) ? own : 'string')
  // An edit may allow less than a create.
  const limits = {
    ...limitsOf(update?.shape ?? shape),
    ...Object.fromEntries(Object.entries(limitsOf(shape)).filter(([, limit]) => limit !== undefined)),
  }
  return fitted(usual, shape, limits).map((value) => (type === 'tags' ? String(value) : value))
}

/** What a form shows when a value breaks the field's pattern: the document's own example if it fits, or else a sample. */
export function patternExampleOf(
  { shape, limits, isSecret }: ApiField,
  samples: readonly unknown[],
): string | undefined {
  // People would take an example of a password for their own.
  if (!limits?.pattern || isSecret) return undefined
  const texts = [shape.example, samples[0]].filter((value) => typeof value === 'string')
  return withinTime(() => texts.filter((text) => text.length <= 60 && !brokenLimit(text, limits)))[0]
}
