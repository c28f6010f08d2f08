import { useState } from 'react'
import type { FieldValues, Path, UseFormRegister, UseFormReturn } from 'react-hook-form'
import { currentLanguage } from '../text/language'
import { msg } from '../text/translate'
import { exampleDay } from '../text/typed-day'
import type { FieldErrors } from '../use-case/errors'
import type { Controls } from './controls'
import { asHeld, showHeld } from './spelling'

interface Registry<Values extends FieldValues> {
  readonly register: UseFormRegister<Values>
  /** What the rules that were given to `register`, such as `validate`, have against the values. */
  readonly brokenRules: () => Promise<FieldErrors>
}

/** react-hook-form's `register`, for a form that keeps track of its controls. */
export function useRegistry<Values extends FieldValues>(
  inner: UseFormReturn<Values>,
  controls: Controls,
): Registry<Values> {
  const [withRules] = useState(() => new Set<Path<Values>>())
  const [days, setDays] = useState<readonly string[]>([])

  return {
    register(name, options) {
      const { ref, onChange, ...props } = inner.register(name, options)
      return {
        ...props,
        name: domNameOf(name) as typeof name,
        // The browser's own box for a day has the browser's order and digits, and not those of the app.
        ...(days.includes(name) && { type: 'text', 'data-day': '', placeholder: exampleDay() }),
        ref(element: HTMLElement | null) {
          ref(element)
          controls.add(name, element, () => void onChange(asHeld({ target: element }, name)))
          showHeld(element, inner.getValues(name))
          if (options) withRules.add(name)
          if (
            element?.getAttribute('type') === 'date' &&
            currentLanguage().code !== 'en' &&
            !days.includes(name)
          ) {
            setDays((others) => [...others, name])
          }
        },
        onChange: async (change) =>
          controls.isLocked ? inner.setValue(name, inner.getValues(name)) : onChange(asHeld(change, name)),
        // On blur, react-hook-form would read the control, and take 10 for "10" as a change of the user's.
        onBlur: async (event) => options?.onBlur?.(event),
      }
    },

    async brokenRules() {
      if (withRules.size === 0 || (await inner.trigger())) return {}
      const broken = [...withRules].flatMap((name) => {
        const { error } = inner.getFieldState(name)
        const usual =
          error?.type === 'required' ? msg('Fill this in.') : msg('This is not in the form that is needed.')
        return error ? [[name, error.message || usual]] : []
      })
      return Object.fromEntries(broken)
    },
  }
}

/** A control hides the member of its `<form>` that has its name, such as `nodeName`, which React needs. */
export function domNameOf(name: string): string {
  // No script needs these two, and a browser fills a field in by its name.
  return name in HTMLFormElement.prototype && !['name', 'title'].includes(name) ? `${name}-field` : name
}
