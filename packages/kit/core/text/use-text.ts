import { useMemo, useSyncExternalStore } from 'react'
import { currentLanguage, type Language, onLanguageChange } from './language'
import { plural, t, translate } from './translate'

/** What a component or a hook needs to show text. */
export interface Text {
  readonly t: typeof t
  readonly plural: typeof plural
  readonly translate: typeof translate
  readonly language: Language
}

/** Renders again when the language changes. Its functions are then new ones, so no memo keeps the old words. */
export function useText(): Text {
  const language = useSyncExternalStore(onLanguageChange, currentLanguage)
  return useMemo(
    () => ({ t: t.bind(null), plural: plural.bind(null), translate: translate.bind(null), language }),
    [language],
  )
}
