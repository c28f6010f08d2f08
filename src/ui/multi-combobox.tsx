import { Fragment, type ReactNode, useId, useState } from 'react'
import { matching, searchable } from '@/core/text/text'
import { Combobox, type ComboboxProps } from './combobox'
import type { ControlProps } from './control'
import { labelOf, optionsOf } from './options'
import { RemovableTag } from './tags-input'

export interface MultiComboboxProps
  extends
    ControlProps<readonly string[], string[]>,
    Omit<ComboboxProps, 'value' | 'onValueChange' | 'valueLabel'> {
  /** Draws one that is chosen, as a `<RemovableTag>`. */
  readonly tagFor: (value: string, remove: () => void) => ReactNode
}

/** Chooses several of many, one after another, by a search that its owner runs. */
export function MultiCombobox({
  value,
  onValueChange,
  options,
  tagFor,
  onSearch,
  onCreate,
  ...props
}: MultiComboboxProps): ReactNode {
  const ownId = useId()
  const id = props.id ?? ownId
  const [text = '', setText] = useState<string>()
  // One that is chosen is no option, and must not be made a second time.
  const isTaken = options.some(({ label }) => searchable(label) === searchable(text))

  function remove(gone: string): void {
    onValueChange(value.filter((other) => other !== gone))
    document.getElementById(id)?.focus()
  }

  return (
    <div data-slot="multi-combobox" className="flex flex-wrap gap-1">
      {value.map((chosen) => (
        <Fragment key={chosen}>{tagFor(chosen, () => remove(chosen))}</Fragment>
      ))}
      <Combobox
        {...props}
        id={id}
        value={null}
        valueLabel=""
        labelOf={undefined}
        options={options.filter((option) => !value.includes(option.value))}
        onValueChange={(chosen) => onValueChange([...value, chosen])}
        onSearch={(typed) => {
          setText(typed)
          onSearch(typed)
        }}
        onCreate={isTaken ? undefined : onCreate}
        className="w-full"
      />
    </div>
  )
}

/** The same, among a fixed list: the label of each value, as `<Options>` takes it. */
export function MultiSelect({
  labels,
  ...props
}: ControlProps<readonly string[], string[]> & {
  readonly labels: Readonly<Record<string, string>>
}): ReactNode {
  const [text = '', onSearch] = useState<string>()
  const matches = matching(text)

  return (
    <MultiCombobox
      {...props}
      options={optionsOf(labels).filter(({ label }) => matches(label))}
      onSearch={onSearch}
      tagFor={(value, remove) => <RemovableTag onRemove={remove}>{labelOf(labels, value)}</RemovableTag>}
    />
  )
}
