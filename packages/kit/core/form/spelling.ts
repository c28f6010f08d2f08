// A form holds a number as English spells it, and a day as "YYYY-MM-DD", so that a schema reads each alike from a
// person, a server and other code. These turn that into the language's own spelling, and back.
import { digitsOf } from '../gateway/stored'
import { respelt } from '../text/respelt'
import { dayAsTyped, readTypedDay } from '../text/typed-day'

interface Spelling {
  readonly held: (shown: string) => string
  readonly shown: (held: string) => string
}

const decimal: Spelling = { held: respelt, shown: respelt }
const day: Spelling = { held: (text) => readTypedDay(text).value ?? text, shown: dayAsTyped }

/** Whether this is an `<input type="date">` that `register` has made a box for text. */
export const isDayInput = (element: HTMLElement): boolean => element.hasAttribute('data-day')

function spellingOf(element: unknown): Spelling | undefined {
  if (!(element instanceof HTMLInputElement) || element.type !== 'text') return undefined
  return isDayInput(element) ? day : element.inputMode === 'decimal' ? decimal : undefined
}

/** What the form should hold for the text in a control. */
export function heldFor(element: { readonly value: string }): string {
  return spellingOf(element)?.held(element.value) ?? element.value
}

/** What react-hook-form should hear of a change. From a target with no type, it takes the value as given. */
export function asHeld<Change extends { target: unknown }>(change: Change, name?: string): Change {
  const target = change.target as HTMLInputElement
  const own = { name: name ?? target.name, value: heldFor(target) }
  if (own.value !== target.value) return { ...change, target: own }
  return own.name === target.name
    ? change
    : { ...change, target: { ...own, type: target.type, checked: target.checked } }
}

export function showHeld(element: unknown, held: unknown): void {
  const spelling = spellingOf(element)
  if (!spelling || (typeof held !== 'string' && !Number.isFinite(held))) return
  const input = element as HTMLInputElement
  const shown = spelling.shown(typeof held === 'number' ? digitsOf(held) : String(held))
  // Neither "1." nor "1.3.2027" may be rewritten under the user's fingers.
  const isBeingTyped =
    input === document.activeElement &&
    (typeof held !== 'string' || (input.value !== held && heldFor(input) === held))
  if (input.value !== shown && !isBeingTyped) input.value = shown
}
