export {
  type Access,
  changeUser,
  isPrivate,
  type Needs,
  needsOf,
  oidcSettings,
  sameUserMiddleware,
  sessionStore,
  signedInUser,
  signedRequests,
  useCanSelector,
  useNavigationAccessSelector,
  usePermissionsSelector,
  useSignInFirst,
  useUserSelector,
} from '@clean-react-starter/kit/sign-in'
export { signInOverrides } from './gateways/auth.gateway'
export { Account } from './views/account'
export { Guard, RequirePermission } from './views/require-permission'
export { SignInPage } from './views/sign-in-page'
