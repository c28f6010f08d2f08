import type { Limits } from '../../../core/form/limits.ts'

// What a document says, in one form whatever its version. All else in this folder reads only this.

export interface Api {
  /** The path that the app's `/api` stands for. Each operation's path goes on from it. */
  readonly address: string
  /** The origin that the document names, if it names one. */
  readonly origin: string | undefined
  readonly models: ReadonlyMap<string, Shape>
  readonly operations: readonly Operation[]
  readonly warnings: readonly string[]
}

export type Scalar = string | number | boolean

export interface Notes {
  readonly isNullable?: boolean
  readonly limits?: Limits
  readonly description?: string
  readonly default?: unknown
  readonly example?: unknown
}

/** An object is always a model of its own, so other shapes reach one only through a `ref`. */
export type Shape = Notes &
  (
    | { readonly kind: 'unknown' | 'null' | 'boolean' | 'file' }
    | { readonly kind: 'text'; readonly format?: string; readonly values?: readonly string[] }
    | { readonly kind: 'constant'; readonly value: Scalar }
    /** An exact one is held as its digits. */
    | {
        readonly kind: 'number'
        readonly isWhole: boolean
        readonly isExact: boolean
        readonly format?: string
        readonly values?: readonly number[]
      }
    | { readonly kind: 'list' | 'map'; readonly item: Shape }
    | { readonly kind: 'object'; readonly properties: readonly Property[]; readonly isOpen: boolean }
    | { readonly kind: 'union'; readonly members: readonly Shape[]; readonly tag?: Tag }
    | { readonly kind: 'ref'; readonly name: string }
  )

/** The property that tells a union's members apart, and its values for each. */
export interface Tag {
  readonly key: string
  readonly values: readonly (readonly string[])[]
}

export interface Property {
  readonly key: string
  readonly shape: Shape
  readonly isRequired: boolean
  readonly isReadOnly?: boolean
  readonly isWriteOnly?: boolean
  /** Set for an id that every answer has, and that a new record cannot have yet. */
  readonly isAssigned?: boolean
}

export interface Parameter extends Property {
  readonly place: 'path' | 'query' | 'header'
  /** What joins the items of a list or an object, unless each is a parameter of its own. */
  readonly separator?: string
}

export interface Body {
  readonly shape: Shape
  readonly isRequired: boolean
  readonly format?: 'form' | 'multipart' | 'json-or-multipart' | 'raw'
  /** Set where the HTTP client would send another. */
  readonly contentType?: string
}

export interface Answer {
  readonly status: number
  readonly kind: 'none' | 'json' | 'text' | 'file'
  readonly shape: Shape
  readonly mayBeEmpty: boolean
  readonly accept?: string
}

export interface Operation {
  readonly name: string
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete'
  readonly path: string
  readonly summary: string
  readonly parameters: readonly Parameter[]
  readonly body: Body | undefined
  readonly answer: Answer
}

export const unknownShape: Shape = { kind: 'unknown' }

/** What a `ref` stands for, with the notes of both. */
export function resolved(models: Api['models'], shape: Shape): Shape {
  let found = shape
  while (found.kind === 'ref') {
    const { kind: _kind, name, ...notes } = found
    const target = models.get(name) ?? unknownShape
    found = { ...target, ...notes, isNullable: notes.isNullable || target.isNullable }
  }
  return found
}

/** An object's properties. Any other shape has none. */
export function propertiesOf(models: Api['models'], shape: Shape): readonly Property[] {
  const found = resolved(models, shape)
  return found.kind === 'object' ? found.properties : []
}

/** The properties that a request may have. */
export function inRequest(properties: readonly Property[]): Property[] {
  return properties
    .filter(({ isReadOnly }) => !isReadOnly)
    .map((property) => (property.isAssigned ? { ...property, isRequired: false } : property))
}

/** The shapes directly inside one. */
export function partsOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'object') return shape.properties.map((property) => property.shape)
  return shape.kind === 'union' ? shape.members : 'item' in shape ? [shape.item] : []
}
