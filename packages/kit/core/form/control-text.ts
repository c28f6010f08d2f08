import { isSame } from '../gateway/stored'
import { formatDay } from '../text/format'
import { formatNumber } from '../text/numbers'
import { textControls } from '../text/text-control'
import { t } from '../text/translate'
import { readTypedDay, shortYear } from '../text/typed-day'
import { heldFor, isDayInput } from './spelling'

// What one control shows, beside what its form holds.

/** Whether a control has changed with no event, as it may when a password manager fills it. */
export function showsOtherThan(element: HTMLElement, held: unknown): boolean {
  const { type, value, checked } = element as HTMLInputElement
  if (type === 'checkbox') return typeof held === 'boolean' && checked !== held
  if (typeof value !== 'string' || ['radio', 'file', 'select-multiple'].includes(type)) return false

  // A control may show less than it is given: an input drops line breaks, and a select an unknown value.
  const copy = Object.assign(element.cloneNode(true), { value: held ?? '' })
  return copy.value !== value && !isSame(heldFor(element as HTMLInputElement), held)
}

/** Why a control's text is no value. A browser gives '' for such a date or number, which would pass for a blank. */
export function problemIn(element: HTMLElement, isChanged: boolean): string | undefined {
  if (!(element instanceof HTMLInputElement)) return undefined
  const { type, value, validity, validationMessage } = element
  if (validity.customError) return validationMessage
  if (isDayInput(element)) return value.trim() ? readTypedDay(value).problem : undefined
  // The browser's own box takes "27" for the year 27.
  if (type.startsWith('date') && isChanged && value.startsWith('0')) return shortYear()
  // `DateTimeInput` tells the schema itself.
  if (!validity.badInput || type === 'datetime-local') return undefined
  return type === 'date' ? t('Enter a date that exists.') : t('This is not in the form that is needed.')
}

/** A value as the page would show it: an option's label, a local time, a record's name. */
export async function textFor(element: HTMLElement, value: unknown): Promise<string | undefined> {
  if (value instanceof Object && 'name' in value) return String(value.name)
  if ((typeof value !== 'string' && typeof value !== 'number') || value === '') return undefined

  const text = String(value)
  const { textOf } = textControls.get(element) ?? {}
  if (textOf) return textOf(text)
  if (element instanceof HTMLSelectElement) {
    return [...element.options].find((option) => option.value === text)?.text
  }
  const { type, name, inputMode, form } = element as HTMLInputElement
  if (type === 'radio') {
    const radios = [...(form?.querySelectorAll('input') ?? [])]
    return radios.find((radio) => radio.name === name && radio.value === text)?.labels?.[0]?.textContent
  }
  if (type === 'date' || isDayInput(element)) return formatDay(text)
  return inputMode === 'decimal' ? formatNumber(value) : undefined
}
