import type { ReactNode } from 'react'

type Labels = Readonly<Record<string, string>>

/** A label for each value, as the list of options that a filter or a radio group takes. */
export function optionsOf(labels: Labels): readonly { readonly value: string; readonly label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }))
}

/** The same as the `<option>`s of a `<Select>`. */
export function Options({ labels }: { readonly labels: Labels }): ReactNode {
  return optionsOf(labels).map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ))
}
