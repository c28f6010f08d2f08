import type { ResourceFeature } from '../../features.ts'
import type { CodedField } from '../../field-code.ts'
import type { Name } from '../../names.ts'
import type { Api } from '../description.ts'
import { uniqueNames } from '../read/identifiers.ts'
import type { ApiField } from './fields.ts'

/** The form that some fields are for. */
export interface Form {
  readonly api: Api
  readonly feature: Name
  readonly featureNamed: (feature: string) => ResourceFeature
  /** The type of its values. */
  readonly Draft: string
  /** Whether it both creates and edits, and so knows `isNew`. */
  readonly hasModes: boolean
  /** The field with the parent's id, for a feature that is listed only by that. */
  readonly owner?: string
  /** Hands out the starts of the names of constants and components. */
  readonly unique: (stem: string) => string
}

/** The design system has a FieldRows of its own. */
export const uniqueStems = (): Form['unique'] => uniqueNames(['field'])

export interface CodedApiField extends CodedField {
  readonly isDemanded: boolean
  readonly inner: readonly CodedApiField[]
  readonly source: ApiField
  /** The component that draws a list of objects. */
  readonly rows?: string
  /** The name of the component that picks a `named` one. */
  readonly Choice?: string
}

/** The object that a field lies in: the start of its name in the form, and what the form holds for it. */
export interface Within {
  readonly path: string
  readonly isInRow: boolean
  readonly held: string
  readonly stem: string
}
