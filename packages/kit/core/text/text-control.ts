/**
 * What a control whose text is not its value can tell its form, beside what the DOM has. While its text is no
 * value at all, it also says why with `setCustomValidity`.
 */
export interface TextControl {
  /** It shows text that its value does not hold, so leaving would lose that. */
  readonly isUnfinished?: boolean
  /** Makes a value of that text, if it can. A save waits for this. */
  readonly finish?: () => void | Promise<void>
  /** How the page would show some other value of this field. */
  readonly textOf?: (value: string) => string | Promise<string>
}

/** By the element that a form holds a ref to. */
export const textControls = new WeakMap<Element, TextControl>()
