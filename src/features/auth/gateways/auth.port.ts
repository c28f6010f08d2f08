import type { SessionGateway } from '@clean-react-starter/kit/sign-in'

/** The kit needs `getUser`, `signIn` and `signOut`. Add calls of your own here, such as a reset of the password. */
export interface AuthGateway extends SessionGateway {}
