import { formsStore, hasUnsavedText, msg, useService, useUseCase } from '#core'
import { signOut } from '../use-cases/sign-out'

interface AccountController {
  readonly signOutClicked: () => void
}

const unsavedQuestion = {
  title: msg('Sign out without saving?'),
  description: msg('What you typed will be lost.'),
  action: msg('Sign out'),
}

const inDoubtQuestion = {
  ...unsavedQuestion,
  title: msg('Sign out without knowing whether this was saved?'),
  description: msg('If it was not, you will have to type it again.'),
}

export function useAccountController(): AccountController {
  const forms = useService(formsStore)
  const { execute } = useUseCase(signOut)

  return {
    signOutClicked() {
      const onPage = forms.getState()
      const question = onPage.forms.some((form) => form.isInDoubt()) ? inDoubtQuestion : unsavedQuestion
      void execute(undefined, { confirm: hasUnsavedText(onPage) && (() => question) })
    },
  }
}
