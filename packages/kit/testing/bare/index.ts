// For the kit's own tests, which import it as '#testing'. It knows nothing of a project.
import { testContainers } from '../container'
import { renderersFor } from '../render'
import { withAccess } from '../session'
import { createBareContainer } from './container'
import { createBareRouter } from './router'

export { deferred } from '../deferred'
export { startingWith, withAccess } from '../session'
export { stub } from '../stub'
export { aUser, bareAuthGateway } from './container'
export { bareRoutes, createBareRouter } from './router'

export const createTestContainer = testContainers(createBareContainer, () => [withAccess('public')])

export const { renderApp, renderUnit, renderView } = renderersFor(createTestContainer, createBareRouter)
