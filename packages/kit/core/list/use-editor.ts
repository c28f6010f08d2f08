import { useState } from 'react'
import { useDraft } from '../form/use-draft'

/** Which record a page's editor is open on. */
export interface Editor<T> {
  readonly isOpen: boolean
  /** As it was when the editor opened. With none, the editor makes a new one. */
  readonly record: T | undefined
  /** What a new one starts with. */
  readonly initial?: Partial<T>
  /** Gets the id of a new one, in place of the editor's going to its page. */
  readonly onCreated?: (id: string) => unknown
  readonly open: (record?: T) => void
  /** Opens it on a new one with these values, as to duplicate a record. */
  readonly openNew: (initial: Partial<T>) => void
  readonly close: () => void
}

/**
 * Keep this in the page and not in a row, which a refresh could take away with what the user has typed.
 * With a name that is its own on the page, it opens again after a sign-in that has expired under it.
 */
export function useEditor<T>(name?: string): Editor<T> {
  const [opened, setOpened] = useState<{ readonly record?: T; readonly initial?: Partial<T> }>()
  useDraft(name, () => opened, setOpened)
  return {
    isOpen: !!opened,
    record: opened?.record,
    initial: opened?.initial,
    open: (record) => setOpened({ record }),
    openNew: (initial) => setOpened({ initial }),
    close: () => setOpened(undefined),
  }
}

/** An editor that a picker opens on a new record. It closes once that is saved, and `choose` gets the id. */
export function usePickerEditor<T>(choose: (id: string) => void): Editor<T> {
  const editor = useEditor<T>()
  return {
    ...editor,
    onCreated(id) {
      editor.close()
      choose(id)
    },
  }
}
