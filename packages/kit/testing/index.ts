export { type CreateTestContainer, testContainers } from './container'
export { type Deferred, deferred } from './deferred'
export { type RenderedApp, type Renderers, renderersFor } from './render'
export { stub } from './stub'
