import { keyOf, literal, member, quoted } from '../../code.ts'
import { isScalar } from '../resources/call.ts'
import type { Resource } from '../resources/find.ts'
import type { Value } from '../resources/value.ts'
import type { ApiField } from './fields.ts'

// The lines of a gateway's two mappers: from the API's model to the entity, and back.

/** What a field is in the entity. */
function heldAs({ type }: ApiField): Value['held'] {
  return type === 'integer' || type === 'number'
    ? 'number'
    : type === 'boolean'
      ? 'boolean'
      : type === 'tags'
        ? 'list'
        : 'string'
}

/** The function that makes the one kind of value of the other, if they differ. */
export function converter(from: Value['held'], to: Value['held']): string | undefined {
  return from === to ? undefined : to === 'number' ? 'Number' : 'String'
}

export function readLine(field: ApiField): string {
  const { name, key, type, read, isOptional, shape } = field
  const usual = isScalar(shape.default)
    ? literal(heldAs(field) === 'string' ? String(shape.default) : shape.default)
    : undefined
  const blank = isOptional
    ? 'null'
    : type === 'tags'
      ? '[]'
      : type === 'boolean'
        ? (usual ?? 'false')
        : (usual ?? "''")
  if (!read) return `${name}: ${blank}`

  const outer = read.within ?? key
  const own = read.within ? member(member('model', outer), 'id', true) : member('model', key)
  const value = read.isListed ? own : `(${quoted(outer)} in model ? ${own} : undefined)`
  const isThere = read.isRequired && !read.shape.isNullable
  const convert =
    type === 'date' ? 'dayOf' : type === 'datetime' ? 'instantOf' : converter(read.held, heldAs(field))

  if (type === 'tags') return `${name}: [...${isThere ? value : `(${value} ?? [])`}]`
  if (convert) {
    return `${name}: ${isThere ? `${convert}(${value})` : `maybe(${value}, ${convert}) ?? ${blank}`}`
  }
  // The app has one way to say that a text is blank.
  if (isOptional && read.held === 'string') return `${name}: ${value} || null`
  return `${name}: ${isThere ? value : `${value} ?? ${blank}`}`
}

export function writeLine(field: ApiField, written: Value, resource: Resource): string {
  const { name, key, isOptional } = field
  const convert = converter(heldAs(field), written.held)
  const own = `fields.${name}`
  const line = (code: string): string => `${keyOf(key)}: ${code}`
  if (!isOptional) return line(convert ? `${convert}(${own})` : own)

  const value = convert ? `maybe(${own}, ${convert})` : own
  if (written.shape.isNullable) return line(convert ? `${value} ?? null` : own)
  if (written.isRequired) return line(`demanded(${value})`)
  // A PATCH that left it out would not clear it.
  if (field.update && !resource.sendsWhole && mayBeEmpty(written, resource)) return line(`${own} ?? ''`)
  return line(convert ? value : `${own} ?? undefined`)
}

function mayBeEmpty({ type, shape }: Value, { update }: Resource): boolean {
  if (shape.kind !== 'text' || shape.limits?.minLength) return false
  if (shape.values) return shape.values.includes('')
  // Django's documents, which name their models so, keep a format even where the text may be blank.
  const isDjango = !!update?.body.model.startsWith('Patched')
  return isDjango
    ? ['string', 'text', 'email', 'url'].includes(type) && shape.format !== 'uuid' && !shape.limits?.pattern
    : !shape.format && !shape.limits?.pattern
}
