import { looseKey, wordsOf } from '../text/text'
import { textControls } from '../text/text-control'
import type { FieldErrors } from '../use-case/errors'
import { problemIn, showsOtherThan, textFor } from './control-text'

/** The controls that a form has on the page, by name. */
export class Controls {
  readonly #elements = new Map<string, HTMLElement>()
  readonly #watched = new WeakSet<HTMLElement>()
  /** For the browser's own controls: tells the form what one shows. */
  readonly #reporters = new WeakMap<HTMLElement, () => void>()
  readonly #secrets = new Set<string>()
  readonly #valueOf: (name: string) => unknown
  #wantsFocus = false
  #locked: readonly (HTMLInputElement | HTMLTextAreaElement)[] | undefined

  constructor(valueOf: (name: string) => unknown) {
    this.#valueOf = valueOf
  }

  add(name: string, element: HTMLElement | null, report?: () => void): void {
    if (!element) return
    // A row that moves up takes another name.
    for (const [other, known] of this.#elements) {
      if (known === element || !known.isConnected) this.#elements.delete(other)
    }
    this.#elements.set(name, element)
    if (report) this.#reporters.set(element, report)
    // It stays one when its text is shown for a moment, or its step of the form is left.
    const kind = `${element.getAttribute('type')} ${element.getAttribute('autocomplete')}`
    if (/password|one-time-code|cc-/.test(kind)) this.#secrets.add(name)
    if (element instanceof HTMLSelectElement && !element.multiple) this.#watchOptions(element)
  }

  /** The name of the control that a message about `path` belongs to, however a server has spelt it. */
  nameFor(path: string): string | undefined {
    return this.#shown().findLast((name) => `${looseKey(path)}.`.startsWith(`${looseKey(name)}.`))
  }

  /** Gives a function that says what a control of today is named later, when rows have moved. */
  follow(): (name: string) => string | undefined {
    const then = new Map(this.#elements)
    return (name) => this.#shown().find((now) => this.#elements.get(now) === then.get(name))
  }

  /** What the user sees the field as. */
  labelOf(path: string): string {
    const element = this.#elements.get(this.nameFor(path) ?? '') as Partial<HTMLInputElement> | undefined
    return element?.labels?.[0]?.textContent ?? element?.ariaLabel ?? wordsOf(path)
  }

  /** Whether the control holds a password, a one-time code or a card's number, as its type or `autocomplete` says. */
  isHidden(name: string): boolean {
    return this.#secrets.has(name)
  }

  /** The names of all such controls. */
  get secrets(): readonly string[] {
    return [...this.#secrets]
  }

  /** A message for each control whose text is no value. */
  unreadable(isChanged: (name: string) => boolean = () => true): FieldErrors {
    const found = this.#connected().map(([name, element]) => [name, problemIn(element, isChanged(name))])
    return Object.fromEntries(found.filter(([, problem]) => problem))
  }

  /** Whether any shows text that the form does not hold. */
  hasUnfinishedText(): boolean {
    return this.#connected().some(
      ([, element]) =>
        textControls.get(element)?.isUnfinished || (element as HTMLInputElement).validity?.badInput,
    )
  }

  /** Has the form hear of what was filled in with no event. */
  read(): void {
    for (const [name, element] of this.#connected()) {
      const report = this.#reporters.get(element)
      if (report && showsOtherThan(element, this.#valueOf(name))) report()
    }
  }

  /** Has the form hold all that its controls show. Only a search that is under way makes this wait. */
  async finish(): Promise<void> {
    this.read()
    await Promise.all(this.#connected().map(async ([, element]) => textControls.get(element)?.finish?.()))
  }

  /** Another value of this field, as the page would show it, if its control knows a way. */
  async textFor(name: string, value: unknown): Promise<string | undefined> {
    const element = this.#elements.get(name)
    return element && textFor(element, value).catch(() => undefined)
  }

  /** While this is true, the form takes no change. */
  get isLocked(): boolean {
    return !!this.#locked
  }

  /** Unlike `disabled`, `readOnly` leaves the focus where it is. */
  lock(): void {
    this.#locked = this.#connected().flatMap(([, element]) =>
      (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) && !element.readOnly
        ? element
        : [],
    )
    for (const element of this.#locked) element.readOnly = true
  }

  unlock(): void {
    for (const element of this.#locked ?? []) element.readOnly = false
    this.#locked = undefined
  }

  /** Moves the focus to whichever of these comes first on the page. */
  focusFirst(names: readonly string[]): void {
    const [first] = names
      .flatMap((name) => this.#elements.get(name) ?? [])
      .toSorted((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
    first?.focus()
  }

  /** Has `settle` move the focus to the first control, unless the user has gone on to something else. */
  keepFocus(): void {
    const [element] = this.#elements.values()
    const { activeElement, body } = document
    this.#wantsFocus = activeElement === body || !!element?.closest('form')?.contains(activeElement)
  }

  /** Call it after each render. A form that has been cleared has new rows only by then. */
  settle(): void {
    if (this.#wantsFocus) this.focusFirst(this.#shown())
    this.#wantsFocus = false
  }

  /** When options arrive late, a select shows the first of them, whatever the form holds. */
  #watchOptions(select: HTMLSelectElement): void {
    if (this.#watched.has(select)) return
    this.#watched.add(select)
    new MutationObserver(() => {
      const [name = ''] = this.#connected().find(([, element]) => element === select) ?? []
      select.value = String((this.#valueOf(name) as string | number | null) ?? '')
    }).observe(select, { childList: true, subtree: true })
  }

  #shown(): string[] {
    return this.#connected().map(([name]) => name)
  }

  #connected(): [string, HTMLElement][] {
    return [...this.#elements].filter(([, element]) => element.isConnected)
  }
}
