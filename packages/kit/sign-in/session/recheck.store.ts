import { store } from '#core'

/** A check of who is signed in, which began when the user came back to this tab. It never fails. */
export const recheckStore = store<{ readonly underWay?: Promise<unknown> }>({
  name: 'auth.recheck',
  initial: {},
})
