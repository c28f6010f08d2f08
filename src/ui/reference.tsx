import { RotateCw } from 'lucide-react'
import { Fragment, type ReactNode, useId, useState } from 'react'
import { matching } from '@/core/text/text'
import { Button } from './button'
import { Combobox, type ComboboxProps } from './combobox'
import type { ControlProps } from './control'
import { labelOf, optionsOf } from './options'
import { RemovableTag } from './tags-input'

export interface ReferenceProps {
  readonly status: 'loading' | 'found' | 'deleted' | 'failed'
  readonly label: string
  readonly retry: () => void
  /** Wraps the name in a link to the record. */
  readonly link?: (name: string) => ReactNode
}

/** The name of the record that a field refers to, from `useReference`. Only one that is there gets a link. */
export function Reference({ status, label, retry, link }: ReferenceProps): ReactNode {
  if (status === 'found') return link ? link(label) : label
  if (status !== 'failed') return <span className="text-muted-foreground">{label}</span>

  return (
    <Button
      variant="link"
      className="h-auto gap-1.5 p-0 font-normal text-muted-foreground [&_svg]:size-3.5"
      onClick={retry}
    >
      {label}
      <RotateCw />
    </Button>
  )
}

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
  ...props
}: MultiComboboxProps): ReactNode {
  const ownId = useId()
  const id = props.id ?? ownId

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
