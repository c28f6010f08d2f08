import { wrongCredentials } from '@clean-react-starter/kit/sign-in'
import { AppError, service, storage } from '@/core'
import { demoPassword, demoUsers } from '../entities/demo-accounts'
import type { AuthGateway } from './auth.port'

/** Stands in for the cookie. It names a public demo account, and opens nothing on any server. */
const demoUserKey = 'demo-user:v1'

export const inMemoryAuthGateway = service({
  name: 'auth.inMemory',
  lifetime: 'singleton',
  needs: { storage },
  create: (deps): AuthGateway => ({
    getUser: async () => demoUsers.find(({ id }) => id === deps.storage.get(demoUserKey)) ?? null,
    async signIn({ email, password }) {
      const user = demoUsers.find((candidate) => candidate.email === email.toLowerCase())
      if (!user || password !== demoPassword) throw new AppError('invalid', { message: wrongCredentials })
      deps.storage.set(demoUserKey, user.id)
      return user
    },
    signOut: async () => deps.storage.set(demoUserKey, null),
  }),
})
