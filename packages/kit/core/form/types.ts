import type { SyntheticEvent } from 'react'
import type { Control, FieldValues, Path, PathValue, UseFormRegister } from 'react-hook-form'
import type { Upload } from '../gateway/files'
import type { FieldErrors } from '../use-case/errors'
import type { Outcome } from '../use-case/outcome'

/** The props of a controlled input. */
export interface Controlled<Value> {
  readonly name: string
  readonly value: Value
  readonly onValueChange: (value: Value) => void
  readonly ref: (element: HTMLElement | null) => void
}

/** What a view needs to draw a form. Hand it to `<Form>`. */
export interface CommandForm<Values extends FieldValues> {
  /** Connects one of the browser's own controls: `<Input {...form.register('name')} />`. */
  readonly register: UseFormRegister<Values>
  /** Connects a control that takes `value` and `onValueChange`: `<TagsInput {...form.controlled('tags')} />`. */
  readonly controlled: <Name extends Path<Values>>(name: Name) => Controlled<PathValue<Values, Name>>
  /** How the upload of the file in this field is going, while it is under way. */
  readonly uploadOf: (name: Path<Values>) => Upload | undefined
  /** The values as they stand, for a part of the form that depends on another. */
  readonly values: Values
  /** Shows these values, or else the initial ones, as if nothing had been typed. */
  readonly reset: (values?: Values) => void
  /** For `useRows`, and for react-hook-form's own hooks. */
  readonly control: Control<Values>
  /** The message for each control, by its name. */
  readonly errors: { readonly [Name in keyof Values | Path<Values>]?: string }
  /** A failure that belongs to no control. */
  readonly failure: string | undefined
  /** Set while the user has to choose between their values and someone else's. To save again is to keep their own. */
  readonly takeTheirs?: () => void
  readonly isSubmitting: boolean
  readonly submit: (event: SyntheticEvent) => void
  /** Asks first if there is unsaved text. A navigation does this by itself; closing a dialog does not. */
  readonly mayLeave: () => Promise<boolean>
}

/** What one kind of form does with its values. */
export interface Purpose<Values, Output> {
  readonly initial: Values
  /** What its unsaved text is kept under, if the sign-in ends. */
  readonly draftName: string
  /** What is wrong with the values. It is asked before sending, and after that on each change. */
  readonly check: (values: Values) => Promise<FieldErrors>
  readonly send: (values: Values) => Promise<Outcome<Output>>
  readonly onDone?: (values: Values, output: Output) => unknown
  readonly guardsLeaving?: boolean
  readonly clearsWhenDone?: boolean
  /** It changes a record that exists, so sending it twice does no harm. */
  readonly isEdit?: boolean
  /** It sends many requests, and no more of them once the user has left. */
  readonly stopsWhenLeft?: boolean
}
