import { service } from '../di/service'
import { storage } from './storage'

/** The last sign-out in this browser, which every tab knows of before any server does. */
export interface SignOuts {
  /** Tells one sign-out from the next. Undefined if there has been none. */
  last(): string | undefined
  /** The id of the user who has signed out, for as long as the server may still take requests for theirs. */
  unconfirmed(): string | undefined
  begin(userId: string): void
  confirm(): void
  /** Calls `listener` when another tab begins or confirms one. */
  watch(listener: () => void, signal: AbortSignal): void
}

/** Holds a time and, until the server has confirmed it, a space and the user's id. */
const storageKey = 'signed-out:v1'

export const signOuts = service({
  name: 'signOuts',
  lifetime: 'singleton',
  needs: { storage },
  create({ storage }): SignOuts {
    const read = (): readonly (string | undefined)[] =>
      /^(\d+)(?: (.*))?/s.exec(storage.get(storageKey) ?? '') ?? []
    return {
      last: () => read()[1],
      unconfirmed: () => read()[2],
      begin: (userId) => storage.set(storageKey, `${Date.now()} ${userId}`),
      confirm: () => storage.set(storageKey, read()[1] ?? null),
      watch: (listener, signal) => storage.watch(storageKey, listener, signal),
    }
  },
})
