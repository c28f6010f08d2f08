import { override, type Overrides, type Service, signedTransport } from '#core'
import { bearerTransportFor } from './bearer/transport'
import { cookieAuthGateway } from './cookie/gateway'
import { oidcAuthGateway } from './oidc/gateway'
import { oidcTokens } from './oidc/tokens'
import type { SessionGateway } from './port'
import { tokenAuthGateway } from './token/gateway'
import { apiTokens } from './token/tokens'

// VITE_SIGN_IN chooses the method. It is a constant to the bundler, which drops the other two.

export const remoteAuthGateway: Service<SessionGateway> =
  __SIGN_IN__ === 'oidc' ? oidcAuthGateway : __SIGN_IN__ === 'token' ? tokenAuthGateway : cookieAuthGateway

/** For the composition root: has every request carry the access token, if this method has one. */
export const signedRequests: Overrides =
  __SIGN_IN__ === 'cookie'
    ? []
    : [override(signedTransport, bearerTransportFor(__SIGN_IN__ === 'oidc' ? oidcTokens : apiTokens))]
