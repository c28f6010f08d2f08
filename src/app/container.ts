import {
  cacheMiddleware,
  confirmMiddleware,
  type Container,
  createContainer,
  errorMiddleware,
  logMiddleware,
  middlewareStore,
  type Overrides,
  permissionMiddleware,
  queueMiddleware,
  serverErrorMiddleware,
  successMiddleware,
  timingMiddleware,
  validateMiddleware,
  currentUser,
  override,
  settings,
} from '@/core'
import { sameUserMiddleware, signedInUser, signedRequests } from '@/features/auth'
import { builtSettings } from './own-settings'

/** Every use case passes through these, outermost first. */
const chain = [
  logMiddleware,
  errorMiddleware,
  serverErrorMiddleware,
  permissionMiddleware,
  validateMiddleware,
  confirmMiddleware,
  sameUserMiddleware,
  successMiddleware,
  queueMiddleware,
  cacheMiddleware,
  timingMiddleware,
]

const appOverrides: Overrides = [
  override(currentUser, signedInUser),
  override(settings, builtSettings),
  signedRequests,
]

/** The composition root: where the app chooses its middleware, and swaps one recipe for another. */
export function createAppContainer(...layers: readonly Overrides[]): Container {
  const container = createContainer(appOverrides, ...layers)
  container.get(middlewareStore).setState({ chain })
  return container
}
