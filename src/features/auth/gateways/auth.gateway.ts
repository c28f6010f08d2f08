import { gateway, useService } from '@/core'
import { inMemoryAuthGateway } from './auth.in-memory'
import type { AuthGateway } from './auth.port'
import { remoteAuthGateway } from './auth.remote'
import { farewellThrough } from './farewell'

export const authGateway = gateway<AuthGateway>({
  name: 'auth',
  remote: remoteAuthGateway,
  inMemory: __IN_MEMORY__ && inMemoryAuthGateway,
})

export const farewell = farewellThrough(authGateway)

export const useAuthGateway = (): AuthGateway => useService(authGateway)
