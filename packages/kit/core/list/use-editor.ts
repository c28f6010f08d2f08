import { useState } from 'react'
import { useDraft } from '../form/use-draft'

/** Which record a page's editor is open on. */
export interface Editor<T> {
  readonly isOpen: boolean
  /** As it was when the editor opened. With none, the editor makes a new one. */
  readonly record: T | undefined
  readonly open: (record?: T) => void
  readonly close: () => void
}

/**
 * Keep this in the page and not in a row, which a refresh could take away with what the user has typed.
 * With a name that is its own on the page, it opens again after a sign-in that has expired under it.
 */
export function useEditor<T>(name?: string): Editor<T> {
  const [opened, setOpened] = useState<{ readonly record?: T }>()
  useDraft(name, () => opened, setOpened)
  return {
    isOpen: !!opened,
    record: opened?.record,
    open: (record) => setOpened({ record }),
    close: () => setOpened(undefined),
  }
}
