import { testContainers } from '@clean-react-starter/kit/testing'
import { createAppContainer } from '@/app/container'
import { usualUser } from './users'

export { stub } from '@clean-react-starter/kit/testing'

/** The app's container, with its real middleware, on in-memory gateways. It ends with the test. */
export const createTestContainer = testContainers(createAppContainer, usualUser)
