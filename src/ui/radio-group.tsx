import { type ReactNode, useId } from 'react'
import type { ControlProps } from './control'
import { type Options, withLabels } from './options'

export interface RadioGroupProps extends ControlProps<string | null, string> {
  readonly options: Options
}

/** One of a few choices, all in view, as the browser's own radio buttons. */
export function RadioGroup({
  value,
  onValueChange,
  options,
  name,
  ref,
  ...props
}: RadioGroupProps): ReactNode {
  const ownName = useId()
  const choices = withLabels(options)
  const tabStop = choices.find((choice) => choice.value === value) ?? choices[0]

  return (
    <div
      {...props}
      ref={adoptLabel}
      data-slot="radio-group"
      role="radiogroup"
      className="grid justify-items-start gap-1 text-sm"
    >
      {choices.map((choice) => (
        <label key={choice.value} className="flex min-h-6 items-center gap-2">
          <input
            ref={choice === tabStop ? ref : undefined}
            type="radio"
            name={name ?? ownName}
            value={choice.value}
            checked={choice.value === value}
            onChange={() => onValueChange(choice.value)}
            className="size-4 shrink-0 accent-primary"
          />
          <span>{choice.label}</span>
        </label>
      ))}
    </div>
  )
}

/** A `<label for>`, such as `Field`'s, names only a single control. A group has to point back at it. */
function adoptLabel(group: HTMLElement | null): void {
  const label = group?.id && document.querySelector(`label[for="${group.id}"]`)
  if (!label) return
  label.id ||= `${group.id}-label`
  group.setAttribute('aria-labelledby', label.id)
}
