// The sign-in method that VITE_SIGN_IN names: cookie, token or oidc. For a server that fits none of them,
// export a service of your own under this name, which creates an AuthGateway.
export { remoteAuthGateway } from '@clean-react-starter/kit/sign-in'
