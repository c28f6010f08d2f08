import { service } from '../di/service'

/** The cookies that a script may read. */
export interface Cookies {
  /** The value as it is stored, with any percent signs still in it. */
  get(name: string): string | undefined
}

/** `document.cookie`. Where there is no document, there are none. */
export const cookies = service({
  name: 'cookies',
  lifetime: 'singleton',
  create: (): Cookies => ({
    get: (name) =>
      globalThis.document?.cookie
        .split('; ')
        .find((cookie) => cookie.startsWith(`${name}=`))
        ?.slice(name.length + 1),
  }),
})
