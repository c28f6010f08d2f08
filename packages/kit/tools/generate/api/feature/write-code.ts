import { keyOf } from '../../code.ts'
import { propertiesOf } from '../description.ts'
import type { Pairing, Verb } from '../resources/pairing.ts'
import { type Value, valueOf } from '../resources/value.ts'
import type { ApiField } from './fields.ts'
import { converter, heldAs, type Mapper } from './mapper.ts'

// The lines of a mapper from the entity to a request's body.

/** The members of a request's object. `holder` is the code of the entity's. */
export function writeLines(
  fields: readonly ApiField[],
  { fillers }: Pairing,
  verb: Verb,
  mapper: Mapper,
  holder = 'fields',
): string[] {
  return [
    ...fields.flatMap((field) =>
      field[verb]
        ? `${keyOf(field.key)}: ${writeCode(field, field[verb], verb, mapper, `${holder}.${field.name}`)}`
        : [],
    ),
    ...fillers[verb].map(({ key, code }) => `${keyOf(key)}: ${code}`),
  ]
}

function writeCode(field: ApiField, written: Value, verb: Verb, mapper: Mapper, own: string): string {
  const { type, parts, inner, isOptional, isMany } = field
  const { isNullable } = written.whole
  const object = (holder: string): string =>
    `{ ${(parts ? writeLines(inner, parts, verb, mapper, holder) : []).join(', ')} }`

  if (type === 'map') return `Object.fromEntries(${own}.map(({ key, value }) => [key, value]))`
  if (type === 'json') {
    return `fromJsonText(${own}${isOptional && isNullable && written.isRequired ? " ?? 'null'" : ''})`
  }
  if (type === 'file') return written.isRequired ? `demanded(newFile(${own}))` : `newFile(${own})`
  if (type === 'object') {
    if (isMany) return `${own}.map((row) => (${object('row')}))`
    const isAlwaysSent = written.isRequired
      ? !isNullable
      : verb === 'update' && !inner.some((part) => part.update?.isRequired)
    return isAlwaysSent
      ? object(own)
      : `unlessBlank(${own}, (part) => (${object('part')}))${written.isRequired ? ' ?? null' : ''}`
  }

  const convert = converterFor(field, written, mapper)
  if (isMany) return convert ? `${own}.map(${convert})` : own
  if (!isOptional) {
    return !convert
      ? own
      : /^\w+$/.test(convert)
        ? `${convert}(${own})`
        : `demanded(maybe(${own}, ${convert}))`
  }

  const value = convert ? `maybe(${own}, ${convert})` : own
  if (isNullable && !field.isHidden) return convert ? `${value} ?? null` : own
  if (written.isRequired) return `demanded(${value})`
  // A PATCH that left it out would not clear it.
  if (field.update && mapper.isPatch && !convert && !field.isHidden && mayBeEmpty(field, written, mapper)) {
    return `${own} ?? ''`
  }
  return convert ? value : `${own} ?? undefined`
}

/** The code of a function from one value of the entity's to the request's, if they differ. */
function converterFor(field: ApiField, written: Value, { api }: Mapper): string | undefined {
  const as = (to: Value['held'], code: string): string => (to === 'number' ? `Number(${code})` : code)
  if (field.type === 'ref' && field.target?.isNested) {
    return written.held === 'number' ? '(id) => Number(ownId(id))' : 'ownId'
  }
  if (field.type !== 'named') return converter(heldAs(field), written.held)
  if (written.type !== 'object') return `({ id }) => ${as(written.held, 'id')}`

  const { id, name } = field.read?.embedded ?? {}
  const properties = propertiesOf(api.models, written.given)
  const heldAt = (inner: typeof id): Value['held'] | undefined => {
    const property = properties.find(({ key }) => key === inner?.key)
    return property && valueOf(api, property, 'request').held
  }
  const idLine = `${keyOf(id?.key ?? 'id')}: ${as(heldAt(id) ?? id?.held ?? 'string', 'named.id')}`
  return `(named) => ({ ${idLine}${name && heldAt(name) ? `, ${keyOf(name.key)}: ${as(heldAt(name) ?? 'string', 'named.name')}` : ''} })`
}

function mayBeEmpty(field: ApiField, { type, shape }: Value, { isDjango }: Mapper): boolean {
  if (shape.kind !== 'text' || shape.limits?.minLength || field.type === 'ref') return false
  if (shape.values) return shape.values.includes('')
  // Django's documents keep a format even where the text may be blank.
  return isDjango
    ? ['string', 'text', 'email', 'url'].includes(type) && shape.format !== 'uuid' && !shape.limits?.pattern
    : !shape.format && !shape.limits?.pattern
}
