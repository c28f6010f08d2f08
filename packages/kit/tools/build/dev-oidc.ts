import { audience, clientId, startProvider } from '../../server/oidc/provider.ts'
import { installOnFirstUse } from '../cli/first-use.js'
import { stop } from '../cli/process.ts'
import { loadSettings } from '../settings/load.ts'

installOnFirstUse('oidc-provider')

const port = loadSettings().apiPort + 1
const { url } = await startProvider(port).catch(() =>
  stop(`Port ${port} is in use. Stop what holds it, or set API_PORT: the provider takes the next.`),
)
console.log(`OpenID provider: ${url}, with the client id "${clientId}"`)

// These win over .env, which may name the team's real provider.
Object.assign(process.env, {
  VITE_SIGN_IN: 'oidc',
  VITE_OIDC_ISSUER: url,
  VITE_OIDC_CLIENT_ID: clientId,
  VITE_OIDC_AUDIENCE: audience,
  VITE_OIDC_SCOPE: 'openid profile email',
  VITE_OIDC_ROLES_CLAIM: 'roles',
})
await import('./dev-remote.ts')
