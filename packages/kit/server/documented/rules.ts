import * as v from 'valibot'
import { type Api, resolved, type Shape } from '../../tools/generate/api/description.ts'
import { calendarDay } from '../http.ts'

/** What a request must be to fit a shape. A form has only text, which is read as the shape's type. */
export function rulesFor(api: Api, given: Shape, isForm: boolean): v.GenericSchema {
  const shape = resolved(api.models, given)
  const rules = bareRules(api, shape, isForm)
  if (!shape.isNullable) return rules
  return v.pipe(
    v.unknown(),
    v.transform((value) => (isForm && value === '' ? null : value)),
    v.nullable(rules),
  )
}

function bareRules(api: Api, shape: Shape, isForm: boolean): v.GenericSchema {
  const {
    minLength = 0,
    maxLength = Infinity,
    pattern = /^/,
    minimum = -Infinity,
    maximum = Infinity,
  } = shape.limits ?? {}
  // An object in a form is a part with JSON in it.
  const inner = (part: Shape): v.GenericSchema =>
    v.lazy((value) =>
      isForm &&
      typeof value === 'string' &&
      value !== '' &&
      ['object', 'map'].includes(resolved(api.models, part).kind)
        ? v.pipe(v.string(), v.parseJson(), rulesFor(api, part, false))
        : rulesFor(api, part, isForm),
    )
  const from = (read: (text: unknown) => unknown, rules: v.GenericSchema): v.GenericSchema =>
    isForm ? v.pipe(v.unknown(), v.transform(read), rules) : rules

  switch (shape.kind) {
    case 'text':
      if (shape.format === 'date') return calendarDay
      return shape.values
        ? v.picklist(shape.values)
        : v.pipe(v.string(), v.minGraphemes(minLength), v.maxGraphemes(maxLength), v.regex(pattern))
    case 'number': {
      const isWhole = v.check(
        (number: number) => !shape.isWhole || Number.isInteger(number),
        'This must be a whole number.',
      )
      return from(Number, v.pipe(v.number(), isWhole, v.minValue(minimum), v.maxValue(maximum)))
    }
    case 'boolean':
      return from((text) => text === 'true', v.boolean())
    case 'list':
      return from((parts) => [parts].flat(), v.array(inner(shape.item)))
    case 'union':
      return v.union(shape.members.map(inner))
    case 'object':
      return v.object(
        Object.fromEntries(
          shape.properties.map(({ key, shape: part, isRequired, isReadOnly, isAssigned }) => [
            key,
            isRequired && !isReadOnly && !isAssigned ? inner(part) : v.nullish(inner(part)),
          ]),
        ),
      )
    default:
      return v.unknown()
  }
}
