import { stop } from '../tools/cli/process.ts'
import { loadSettings } from '../tools/settings/load.ts'
import { createApi } from './api.ts'
import { listen } from './listen.ts'

const { apiPort, apiAllowedOrigin, access, oidc } = loadSettings()
const api = await createApi({
  allowedOrigin: apiAllowedOrigin,
  isPrivate: access === 'private',
  trust: oidc.issuer ? { ...oidc, audience: oidc.audience || oidc.clientId } : undefined,
})

const { url } = await listen(api.fetch, apiPort).catch((error: NodeJS.ErrnoException) =>
  stop(
    error.code === 'EADDRINUSE'
      ? `Port ${apiPort} is in use. Stop what holds it, or set API_PORT.`
      : error.message,
  ),
)
console.log(`Example API: ${url}/api`)
