import { setMaxListeners } from 'node:events'
import { onTestFinished } from 'vitest'
import { type Container, logger, type Overrides, reporter } from '#core'
import type { AppParts } from '../runtime'
import { stub } from './stub'

// Each call under way listens to its scope's signal, and Node takes more than ten for a leak.
setMaxListeners(1000)

/** Makes the app's container, with its real middleware, on in-memory gateways. It ends with the test. */
export type CreateTestContainer = (overrides?: Overrides) => Container

/** `usual` gives the overrides that every test starts with. It is shown the test's own, which win. */
export function testContainers(
  createContainer: AppParts['createContainer'],
  usual: (overrides: Overrides) => Overrides,
): CreateTestContainer {
  return (overrides = []) => {
    const quiet = [stub(logger, { log() {} }), stub(reporter, { report() {} })]
    const container = createContainer(quiet, usual(overrides), overrides)
    onTestFinished(() => container.dispose())
    return container
  }
}
