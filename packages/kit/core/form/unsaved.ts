import { store } from '../state/store'

interface Forms {
  readonly forms: readonly {
    readonly isUnsaved: () => boolean
    /** Whether a save of that text is under way, or has had an unknown outcome. */
    readonly isInDoubt: () => boolean
  }[]
}

/** The forms on the page. */
export const formsStore = store<Forms>({ name: 'forms', initial: { forms: [] } })

/** Whether taking the page away would lose what somebody has typed. */
export function hasUnsavedText({ forms }: Forms): boolean {
  return forms.some(({ isUnsaved }) => isUnsaved())
}
