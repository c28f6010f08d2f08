import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { cors } from 'hono/cors'
import { HTTPException } from 'hono/http-exception'
import { type Accounts, findAccounts } from './accounts.ts'
import { refuseCrossSiteWrites } from './cross-site.ts'
import { sharePools } from './documented/pools.ts'
import { isMultipart } from './files.ts'
import { problem } from './http.ts'
import { actOnce } from './idempotency.ts'
import { createVerifier, type Trust } from './oidc/verify.ts'
import { routeFiles, routesFolder } from './served.ts'
import { createSessions, type Sessions } from './sessions.ts'
import { signInRoutes } from './sign-in.ts'

/** What a file in the project's `server/features` exports. */
interface Feature {
  /** It is called once for each API, and keeps its state inside. */
  readonly routes: (sessions: Sessions) => Hono
  /** Paths that need no user even in a private app, such as `/login`. */
  readonly publicPaths?: readonly string[]
}

export interface ApiOptions {
  readonly allowedOrigin?: string
  /** Whether everything but signing in needs a user. */
  readonly isPrivate?: boolean
  /** The OpenID provider whose access tokens it takes. */
  readonly trust?: Trust
  /** In place of the project's own. */
  readonly features?: readonly Feature[]
  readonly accounts?: Accounts
}

/** An example API with fresh data. It is there to develop against, not to deploy. */
export async function createApi({
  allowedOrigin,
  isPrivate,
  trust,
  features,
  accounts,
}: ApiOptions = {}): Promise<Hono> {
  const api = new Hono()
  const found = features ?? (await findFeatures())
  const open = [
    '/session',
    '/token',
    '/token/refresh',
    ...found.flatMap(({ publicPaths = [] }) => publicPaths),
  ]
  const sessions = createSessions(trust && createVerifier(trust))

  // A script on another origin can read only the headers that are exposed to it.
  if (allowedOrigin) {
    const exposeHeaders = ['Content-Disposition', 'ETag', 'Location', 'Retry-After']
    api.use(cors({ origin: allowedOrigin, credentials: true, exposeHeaders }))
  }
  api.use(refuseCrossSiteWrites(allowedOrigin))
  api.use(async (c, next) => {
    await next()
    // An answer may be one user's own, and the next user may have the same browser.
    c.header('Cache-Control', 'no-store')
  })

  api.use((c, next) => {
    const mb = isMultipart(c.req) ? 25 : 1
    const onError = (): Response => problem(413, `The request is over ${mb} MB.`).getResponse()
    return bodyLimit({ maxSize: mb * 1024 * 1024, onError })(c, next)
  })
  api.use(sessions.readBearer)
  api.use((c, next) => {
    // A link cannot carry a token, so a file's random name is its only guard.
    const isOpen = open.includes(c.req.path.slice('/api'.length)) || /\/files\/[\w-]+$/.test(c.req.path)
    if (isPrivate && !isOpen) sessions.require(c)
    return next()
  })
  api.use(actOnce())
  api.use(sharePools())
  for (const { routes } of found) api.route('/api', routes(sessions))
  // Last, so that a project's own route for one of these paths answers first.
  api.route('/api', signInRoutes(sessions, accounts ?? (await findAccounts())))

  api.notFound(({ req }) => problem(404, `The API has no ${req.method} ${req.path}.`).getResponse())
  api.onError((error) => {
    if (error instanceof HTTPException) return error.getResponse()
    console.error(error)
    return problem(500, 'The example API failed. Its console has the cause.').getResponse()
  })
  return api
}

function findFeatures(): Promise<Feature[]> {
  return Promise.all(
    routeFiles().map(
      (name): Promise<Feature> => import(/* @vite-ignore */ pathToFileURL(join(routesFolder, name)).href),
    ),
  )
}
