import { store } from '../state/store'

/** A file that the user has just chosen, or one that the server holds. */
export type Attachment = File | { readonly name: string; readonly url: string }

/** A file on its way to the server. */
export interface Upload {
  /** From 0 to 1. Undefined until the browser says. */
  readonly progress: number | undefined
  readonly cancel: () => void
}

/** The uploads that are under way, by file. A resource writes them here, and a form shows them. */
export const uploadsStore = store<{ readonly uploads: ReadonlyMap<unknown, Upload> }>({
  name: 'uploads',
  initial: { uploads: new Map() },
})

/** Whether a value is a file that a server holds. */
export function isStoredFile(value: unknown): value is Exclude<Attachment, File> {
  return value instanceof Object && 'url' in value && 'name' in value && !('id' in value)
}
