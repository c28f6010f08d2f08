import type { Api } from '../description.ts'
import type { Value } from '../resources/value.ts'
import type { ApiField } from './fields.ts'

// What a gateway's two mappers share: the one from the API's model to the entity, and the one back.

export interface Mapper {
  readonly api: Api
  /** The name under which the parent's id is at hand. */
  readonly owner?: string
  /** Whether an edit sends only what has changed, and whether the document is one of Django's. */
  readonly isPatch?: boolean
  readonly isDjango?: boolean
}

/** What one value of a field is in the entity. */
export function heldAs({ type }: ApiField): Value['held'] {
  return type === 'integer' || type === 'number' ? 'number' : type === 'boolean' ? 'boolean' : 'string'
}

/** The function that makes the one kind of value of the other, if they differ. */
export function converter(from: Value['held'], to: Value['held']): string | undefined {
  return from === to ? undefined : to === 'number' ? 'Number' : 'String'
}
