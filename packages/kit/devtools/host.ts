import type { Container } from '#core'

/** What the app hands to the developer tools. */
export interface Host {
  readonly container: Container
  /** The scope that the pages run on now. */
  readonly scope: () => Container
  /** Drops that scope with all it has cached, and asks again who is signed in. */
  readonly restart: () => void
}
