import { generateKeyPairSync, randomBytes, randomUUID } from 'node:crypto'
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import type { AdapterPayload, Configuration, default as Provider } from 'oidc-provider'
import * as v from 'valibot'
import { importFromProject } from '../../tools/cli/packages.js'
import { type Accounts, findAccounts, userWith } from '../accounts.ts'
import { listenWithNode, type RunningServer } from '../listen.ts'
import { keptIn } from './memory.ts'
import { messagePage, signInPage, signOutPage } from './pages.ts'

export const clientId = 'app'
export const audience = 'example-api'

const scope = 'openid profile email'
const hour = 60 * 60
const tokenAnswer = v.object({ access_token: v.string() })
const isLoopback = (url: string): boolean => /^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?(\/|$)/.test(url)

export interface RunningProvider extends RunningServer {
  /** Ends every session, and revokes every refresh token. */
  readonly reset: () => void
  /** Tells of each access token that it hands out. */
  readonly onAccessToken: (listener: (token: string) => void) => void
}

/** An OpenID provider with the demo accounts, on loopback. Its URL is its issuer. It is not one to deploy. */
export async function startProvider(port = 0): Promise<RunningProvider> {
  const accounts = await findAccounts()
  const Library = (await importFromProject('oidc-provider')) as typeof Provider
  let handle: RequestListener = () => undefined
  const server = await listenWithNode((request, response) => handle(request, response), port)
  const stored = new Map<string, AdapterPayload>()
  const provider = new Library(server.url, { ...configuration(accounts), adapter: keptIn(stored) })

  // The app may be on any port, and under any base path.
  provider.Client.prototype.redirectUriAllowed = (url) => isLoopback(url) && url.endsWith('/sign-in/callback')
  provider.Client.prototype.postLogoutRedirectUriAllowed = isLoopback

  const rest = provider.callback()
  handle = (request, response) =>
    void (request.url?.startsWith('/interaction/')
      ? askWho(provider, accounts, request, response)
      : rest(request, response))
  return {
    ...server,
    reset: () => stored.clear(),
    onAccessToken: (listener) =>
      void provider.on('grant.success', ({ body }) => listener(v.parse(tokenAnswer, body).access_token)),
  }
}

async function askWho(
  provider: Provider,
  accounts: Accounts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const show = (page: string): void =>
    void response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' }).end(page)
  try {
    await provider.interactionDetails(request, response)
    if (request.method !== 'POST') return show(await signInPage(false))

    const { email = '', password = '', cancel } = Object.fromEntries(new URLSearchParams(await text(request)))
    const user = cancel ? undefined : userWith(accounts, { email: email.trim().toLowerCase(), password })
    if (!user && !cancel) return show(await signInPage(true))
    const result = user
      ? { login: { accountId: user.id } }
      : { error: 'access_denied', error_description: 'The sign-in was cancelled.' }
    await provider.interactionFinished(request, response, result)
  } catch {
    show(await messagePage('This sign-in is over', 'Your browser’s Forward button leads to the app again.'))
  }
}

/** Each field of a demo account is a claim, so that one which a team has added reaches the app. */
function claimsOf({ users }: Accounts, sub: unknown): Record<string, unknown> {
  const { id: _id, role, ...fields } = users.find((each) => each.id === sub) ?? {}
  return { roles: [role], ...fields }
}

function configuration(accounts: Accounts): Configuration {
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })
  return {
    jwks: { keys: [{ ...key, kid: randomUUID() }] },
    cookies: { keys: [randomBytes(32).toString('hex')], long: { httpOnly: true, sameSite: 'lax' } },
    ttl: {
      AccessToken: 5 * 60,
      IdToken: 5 * 60,
      Interaction: hour,
      RefreshToken: 8 * hour,
      Grant: 8 * hour,
      Session: 8 * hour,
    },
    clients: [
      {
        client_id: clientId,
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: ['http://localhost/sign-in/callback'],
      },
    ],
    clientBasedCORS: (_context, origin) => isLoopback(origin),
    claims: {
      openid: ['sub', 'roles', 'permissions'],
      profile: accounts.users.flatMap(Object.keys),
      email: ['email'],
    },
    findAccount: (_context, id) => ({
      accountId: id,
      claims: () => ({ sub: id, ...claimsOf(accounts, id) }),
    }),
    extraTokenClaims: (_context, token) => claimsOf(accounts, 'accountId' in token && token.accountId),
    issueRefreshToken: () => true,
    rotateRefreshToken: true,

    // The app is the provider's own, so nobody is asked to consent.
    async loadExistingGrant({ oidc }) {
      const grant = new oidc.provider.Grant({ clientId, accountId: oidc.session?.accountId })
      grant.addOIDCScope(scope)
      await grant.save()
      return grant
    },

    async renderError(context, { error, error_description }) {
      context.body = await messagePage('That did not work', error_description ?? error)
    },
    features: {
      devInteractions: { enabled: false },
      revocation: { enabled: true },
      rpInitiatedLogout: {
        logoutSource: async (context, form) => void (context.body = await signOutPage(form)),
        postLogoutSuccessSource: async (context) =>
          void (context.body = await messagePage('Signed out', 'You may close this tab.')),
      },
      resourceIndicators: {
        defaultResource: () => `urn:${audience}`,
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({ audience, scope: '', accessTokenFormat: 'jwt' }),
      },
    },
  }
}
