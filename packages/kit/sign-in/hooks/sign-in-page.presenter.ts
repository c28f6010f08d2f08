import { gatewaySidesStore, sideOf, useStoreState } from '#core'

export function useSignInPagePresenter(): { readonly isInMemory: boolean } {
  return { isInMemory: sideOf('auth', useStoreState(gatewaySidesStore)) === 'memory' }
}
