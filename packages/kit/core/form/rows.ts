import { flushSync } from 'react-dom'
import { type FieldArray, type FieldArrayPath, type FieldValues, useFieldArray } from 'react-hook-form'
import type { CommandForm } from './form'

/** The repeating rows of a form. */
export interface Rows<Name extends string> {
  /** A row's controls are named from its `path`, as in `${path}.minutes`. `number` counts from 1. */
  readonly rows: readonly {
    readonly key: string
    readonly path: `${Name}.${number}`
    readonly number: number
    readonly remove: () => void
  }[]
  /** Adds a blank row, and moves the focus to it. */
  readonly add: () => void
}

/** Lets the user add to, and remove from, a list of objects in a form's values. */
export function useRows<Values extends FieldValues, Name extends FieldArrayPath<Values>>(
  { control }: CommandForm<Values>,
  name: Name,
  blank: FieldArray<Values, Name>,
): Rows<Name> {
  const { fields, append, remove } = useFieldArray({ control, name })

  /** The focus goes to the row that takes its place, or else the one before, or else the button that submits. */
  function removeAt(index: number): void {
    const form = document.activeElement?.closest('form')
    flushSync(() => remove(index))
    const places = [index, index - 1].map((at) => `[name^="${name}.${at}."]`)
    const [next] = [...places, '[type="submit"]'].flatMap(
      (place) => form?.querySelector<HTMLElement>(place) ?? [],
    )
    next?.focus()
  }

  return {
    rows: fields.map(({ id }, index) => ({
      key: id,
      path: `${name}.${index}`,
      number: index + 1,
      remove: () => removeAt(index),
    })),
    add: () => append(blank),
  }
}
