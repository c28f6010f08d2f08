import { useState } from 'react'

/** Which record a page's editor is open on. */
export interface Editor<T> {
  readonly isOpen: boolean
  /** As it was when the editor opened. With none, the editor makes a new one. */
  readonly record: T | undefined
  readonly open: (record?: T) => void
  readonly close: () => void
}

/** Keep this in the page and not in a row, which a refresh could take away with what the user has typed. */
export function useEditor<T>(): Editor<T> {
  const [opened, setOpened] = useState<{ readonly record?: T }>()
  return {
    isOpen: !!opened,
    record: opened?.record,
    open: (record) => setOpened({ record }),
    close: () => setOpened(undefined),
  }
}
