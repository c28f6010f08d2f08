import * as v from 'valibot'
import { plural, t } from '../text/translate'

/** What a value must keep to, under JSON Schema's names. A number may be held as its digits. */
export interface Limits {
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: RegExp
  /** Text that fits the pattern, to show when a value does not. */
  readonly example?: string
  readonly minimum?: number
  readonly maximum?: number
  readonly exclusiveMinimum?: number
  readonly exclusiveMaximum?: number
  readonly minItems?: number
  readonly maxItems?: number
}

/** The same field, within these limits. */
/* @__NO_SIDE_EFFECTS__ */
export function limited<Input, Output>(
  field: v.GenericSchema<Input, Output>,
  limits: Limits,
): v.GenericSchema<Input, Output> {
  return v.pipe(
    field,
    v.rawCheck(({ dataset, addIssue }) => {
      const message = dataset.issues ? undefined : brokenLimit(dataset.value, limits)
      if (message) addIssue({ message })
    }),
  )
}

/** The message for the first limit that a value breaks. */
export function brokenLimit(value: unknown, limits: Limits): string | undefined {
  const { minLength = 0, maxLength = Infinity, minItems = 0, maxItems = Infinity } = limits
  const { minimum = -Infinity, maximum = Infinity, pattern, example } = limits
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = limits

  if (Array.isArray(value)) {
    if (value.length < minItems) return t('Give at least {count}.', { count: minItems })
    return value.length > maxItems ? t('Give at most {count}.', { count: maxItems }) : undefined
  }
  if (typeof value === 'string') {
    // Servers count an emoji as one.
    const { length } = Array.from(value)
    if (length < minLength) {
      return plural(minLength, 'This needs at least # character.', 'This needs at least # characters.')
    }
    if (length > maxLength) {
      return plural(maxLength, 'This can have at most # character.', 'This can have at most # characters.')
    }
    if (pattern && !pattern.test(value)) {
      return example
        ? t('This is not in the form that is needed. An example: {example}', { example })
        : t('This is not in the form that is needed.')
    }
  }
  const number = Number(value)
  if (number < minimum) return t('This must be at least {limit}.', { limit: minimum })
  if (number > maximum) return t('This can be at most {limit}.', { limit: maximum })
  if (number <= exclusiveMinimum) return t('This must be more than {limit}.', { limit: exclusiveMinimum })
  return number >= exclusiveMaximum
    ? t('This must be less than {limit}.', { limit: exclusiveMaximum })
    : undefined
}
