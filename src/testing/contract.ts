import { resourceContractOn } from '@clean-react-starter/kit/testing/contract.ts'
import { createTestContainer } from './container'

/** What both implementations of a plain resource must do. It changes and deletes only records that it has made. */
export const testResourceContract = resourceContractOn(createTestContainer)
