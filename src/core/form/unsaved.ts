import { store } from '../state/store'

/** The forms on the page. Each says whether it holds something that is not saved. */
export const formsStore = store<{ readonly forms: readonly (() => boolean)[] }>({
  name: 'forms',
  initial: { forms: [] },
})

/** Whether taking the page away would lose what somebody has typed. */
export function hasUnsavedText({ forms }: { readonly forms: readonly (() => boolean)[] }): boolean {
  return forms.some((isUnsaved) => isUnsaved())
}
