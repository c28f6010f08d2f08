export { type Deferred, deferred } from '@clean-react-starter/kit/testing'
export { createTestContainer, stub } from './container'
export { renderApp, renderUnit, renderView } from './render'
export { signedInAs, signedOut, withAccess } from './users'
