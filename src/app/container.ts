import { settingsFrom } from '@clean-react-starter/kit/runtime'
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
} from '@/core'
import { sameUserMiddleware, signedInUser, signedRequests, signInOverrides } from '@/features/auth'
import { ownSettings } from '../settings'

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
  settingsFrom(ownSettings),
  signInOverrides,
  signedRequests,
]

/** The composition root: where the app chooses its middleware, and swaps one service for another. */
export function createAppContainer(...layers: readonly Overrides[]): Container {
  const container = createContainer(appOverrides, ...layers)
  container.get(middlewareStore).setState({ chain })
  return container
}
