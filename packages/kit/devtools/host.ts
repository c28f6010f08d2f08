import type { Container } from '#core'

/** What the developer tools know of the running app. */
export interface Host {
  readonly container: Container
  /** The scope that the pages run on now. */
  readonly scope: () => Container
  /** Drops that scope with all it has cached, and asks again who is signed in. */
  readonly restart: () => void
}
