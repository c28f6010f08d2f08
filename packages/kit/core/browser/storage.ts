import { service } from '../di/service'

/** Small texts that outlive a reload, and that every tab of the app shares. End a key with a version. */
export interface AppStorage {
  get(key: string): string | null
  set(key: string, value: string | null): void
  /** Calls `listener` when another tab sets the key, until `signal` aborts. */
  watch(key: string, listener: () => void, signal: AbortSignal): void
}

/** `localStorage` under the app's name. Where there is none, or it is blocked, values last for the visit. */
export const storage = service({
  name: 'storage',
  lifetime: 'singleton',
  create: () => storageIn('localStorage'),
})

/** The same in `sessionStorage`, which is one tab's own, and goes when that is closed. */
export const tabStorage = service({
  name: 'tabStorage',
  lifetime: 'singleton',
  create: (): Omit<AppStorage, 'watch'> => storageIn('sessionStorage'),
})

function storageIn(area: 'localStorage' | 'sessionStorage'): AppStorage {
  const fallback = new Map<string, string | null>()
  const prefix = `${import.meta.env.APP_NAME}:`
  return {
    get(key) {
      try {
        return window[area].getItem(prefix + key) ?? fallback.get(key) ?? null
      } catch {
        return fallback.get(key) ?? null
      }
    },
    set(key, value) {
      try {
        if (value === null) window[area].removeItem(prefix + key)
        else window[area].setItem(prefix + key, value)
        fallback.delete(key)
      } catch {
        fallback.set(key, value)
      }
    },
    watch(key, listener, signal) {
      globalThis.window?.addEventListener('storage', (event) => event.key === prefix + key && listener(), {
        signal,
      })
    },
  }
}
