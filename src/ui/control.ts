import {
  type AriaAttributes,
  type Ref,
  type RefObject,
  type SyntheticEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react'
import { type TextControl, textControls } from '@/core/text/text-control'

/** What every controlled input takes. `Field` gives the id and the ARIA attributes. */
export interface ControlProps<Value, Change = Value> extends Pick<
  AriaAttributes,
  'aria-invalid' | 'aria-describedby' | 'aria-label'
> {
  readonly value: Value
  readonly onValueChange: (value: Change) => void
  readonly id?: string
  readonly name?: string
  /** The element that takes the focus. */
  readonly ref?: Ref<HTMLInputElement>
}

/** A ref for a control's own use, which fills its owner's ref too. */
export function useInputRef(
  ownersRef: Ref<HTMLInputElement> | undefined,
): RefObject<HTMLInputElement | null> {
  const ref = useRef<HTMLInputElement>(null)
  useImperativeHandle<HTMLInputElement | null, HTMLInputElement | null>(ownersRef, () => ref.current)
  return ref
}

/** Tells a form what only the control knows of its text. `problem` says why that is no value, and stops a save. */
export function useTextControl(
  input: RefObject<HTMLInputElement | null>,
  control: TextControl,
  problem = '',
): void {
  useLayoutEffect(() => {
    if (!input.current) return
    textControls.set(input.current, control)
    input.current.setCustomValidity(problem)
  })
}

/** Whether an event belongs to an input method that is still putting a word together, as in Japanese. */
export function isComposing({ nativeEvent: event }: SyntheticEvent): boolean {
  // Safari ends the composition before its last Enter, which only this key code gives away.
  return (
    ('isComposing' in event && event.isComposing === true) || ('keyCode' in event && event.keyCode === 229)
  )
}
