import { signInWith } from '@clean-react-starter/kit/sign-in'
import { gateway, useService } from '@/core'
import { permissionsOf } from '../entities/permissions'
import { inMemoryAuthGateway } from './auth.in-memory'
import type { AuthGateway } from './auth.port'
import { remoteAuthGateway } from './auth.remote'
import { userDto } from './user.dto'

export const authGateway = gateway<AuthGateway>({
  name: 'auth',
  remote: remoteAuthGateway,
  inMemory: __IN_MEMORY__ && inMemoryAuthGateway,
})

/** For the composition root. With these, the kit keeps the session: across tabs, on an expiry, and in guards. */
export const signInOverrides = signInWith(authGateway, { userDto, permissionsOf })

export const useAuthGateway = (): AuthGateway => useService(authGateway)
