export { sessionClient } from './cookie/gateway'
export { useAccountController } from './hooks/account.controller'
export { useAccountPresenter } from './hooks/account.presenter'
export { useProviderSignInController } from './hooks/provider-sign-in.controller'
export { useProviderSignInPresenter } from './hooks/provider-sign-in.presenter'
export { useRequirePermissionController } from './hooks/require-permission.controller'
export { useRequirePermissionPresenter } from './hooks/require-permission.presenter'
export { useSessionFailures } from './hooks/session-failures'
export { useSignInFirst } from './hooks/sign-in-first.controller'
export { useSignInPageController } from './hooks/sign-in-page.controller'
export { useSignInPagePresenter } from './hooks/sign-in-page.presenter'
export { remoteAuthGateway, signedRequests } from './method'
export { type OidcSettings, oidcSettings } from './oidc/settings'
export { type Arrival, type SessionGateway, wrongCredentials } from './port'
export { refusalAt } from './refusal'
export { type Access, isPrivate, meets, type Needs, needsOf } from './session/access'
export { callbackController } from './session/callback.controller'
export { changeUser } from './session/change-user'
export { farewell } from './session/farewell'
export { sameUserMiddleware } from './session/same-user.middleware'
export {
  signedInUser,
  useCanSelector,
  useNavigationAccessSelector,
  usePermissionsSelector,
  useUserSelector,
} from './session/selectors'
export { sessionController } from './session/session.controller'
export { type Session, sessionChangedKey, sessionStore } from './session/session.store'
export { signInWith, userRules } from './setup'
