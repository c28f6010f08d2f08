export { type Access, isPrivate, meets, type Needs, needsOf } from './entities/access'
export { sessionStore } from './entities/session.store'
export { signedRequests } from './gateways/auth.remote'
export { type OidcSettings, oidcSettings } from './gateways/oidc/settings'
export {
  signedInUser,
  useCanSelector,
  useNavigationAccessSelector,
  usePermissionsSelector,
} from './selectors/session'
export { changeUser } from './transactions/change-user'
export { sameUserMiddleware } from './use-cases/same-user.middleware'
export { Account } from './views/account'
export { callbackController } from './views/callback.controller'
export { Guard, RequirePermission } from './views/require-permission'
export { sessionController } from './views/session.controller'
export { useSignInFirst } from './views/sign-in-first.controller'
export { SignInPage } from './views/sign-in-page'
