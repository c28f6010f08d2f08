/** A translation, compiled: text, a parameter, or a number with the parts for each of its plural forms. */
export type Part = string | readonly [name: string, forms?: Readonly<Record<string, readonly Part[]>>]

/** The translations of one language, by their English. */
export type Messages = Readonly<Record<string, readonly Part[]>>

/** The language that the page is in. */
export interface Language {
  /** Such as `de`. */
  readonly code: string
  /** What to give to `Intl`: the code, or the browser's variant of it, such as `de-AT`. */
  readonly locale: string
  readonly direction: 'ltr' | 'rtl'
  readonly messages: Messages
}

// A page has one language, as it has one `document`. So this is no service, and an error or a schema can read it.
let current = languageOf({ code: 'en' })
const listeners = new Set<() => void>()

/** The language of this moment. A component or a hook takes it from `useText`, so that it follows a change. */
export function currentLanguage(): Language {
  return current
}

/** The value of a request's Accept-Language header. */
export function acceptLanguage(): string {
  const { code, locale } = current
  return locale === code ? code : `${locale},${code};q=0.9`
}

/** Puts the page into a language, at once. */
export function setLanguage(language: Parameters<typeof languageOf>[0]): void {
  current = languageOf(language)
  if (typeof document !== 'undefined') {
    Object.assign(document.documentElement, { lang: current.code, dir: current.direction })
  }
  for (const listener of listeners) listener()
}

/** Gives a function that stops listening. */
export function onLanguageChange(listener: () => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Makes a value once for each language, on first use. An `Intl` object takes milliseconds to make. */
/* @__NO_SIDE_EFFECTS__ */
export function perLanguage<T>(make: (locale: string) => T): () => T {
  let made: { readonly language: Language; readonly value: T } | undefined
  return () => {
    if (made?.language !== current) made = { language: current, value: make(current.locale) }
    return made.value
  }
}

function languageOf(given: Pick<Language, 'code'> & Partial<Language>): Language {
  const { code, direction = 'ltr', messages = {} } = given
  // With a region alone. Some browsers list what Intl refuses, such as "en-US@posix".
  const variant = new RegExp(`^${code}(-[A-Z]{2}|-\\d{3})?$`)
  const { locale = globalThis.navigator?.languages?.find((tag) => variant.test(tag)) ?? code } = given
  return { code, locale, direction, messages }
}
