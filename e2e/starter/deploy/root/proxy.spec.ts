import type { ServerOptions } from 'node:https'
import { startEchoApi } from '@clean-react-starter/kit/e2e/echo-api.ts'
import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import type { RunningServer } from '@clean-react-starter/kit/server/listen.ts'
import { parseSettings } from '@clean-react-starter/kit/tools/settings/parse.ts'
import { serveApp } from '@clean-react-starter/kit/tools/test/built-app.ts'
import type { APIRequestContext } from '@playwright/test'
import { buildFolder, expect, test } from '../../../support/fixtures.ts'
import { createCertificates } from '../certificates.ts'

type Env = Record<string, string>

const nginxUnder = (base: string) => ({
  name: `nginx under ${base}`,
  base,
  start: (env: Env) => startNginx(buildFolder('remote', base), { BASE_PATH: base, ...env }),
})
const nginx = nginxUnder('/')
const vite = {
  name: 'Vite',
  base: '/',
  start(env: Env) {
    const settings = parseSettings(env, { mode: 'production', isDev: false, gatewayNames: [] })
    return serveApp(buildFolder('remote'), settings.apiProxyTarget, settings)
  },
}

const cleanUps: (() => unknown)[] = []
test.afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())))

async function running(starting: Promise<RunningServer>) {
  const server = await starting
  cleanUps.push(server.close)
  return new URL(server.url)
}

/** Starts the echo API behind a proxy. `url` reaches the one through the other. */
async function behind(proxy: typeof vite, options: { env?: Env; prefix?: string; tls?: ServerOptions } = {}) {
  const api = await running(startEchoApi(options.tls))
  const app = await running(
    proxy.start({ API_PROXY_TARGET: api.origin + (options.prefix ?? ''), ...options.env }),
  )
  return { api, app, url: `${app.origin}${proxy.base}api/things` }
}

const received = async (request: APIRequestContext, url: string, headers: Env = {}) =>
  (await request.post(url, { headers })).json()

for (const proxy of [nginx, nginxUnder('/my-app/'), vite]) {
  test.describe(proxy.name, () => {
    for (const prefix of ['', '/v2']) {
      test(`keeps a redirect from ${prefix}/api on the app's origin, and leaves others alone`, async ({
        request,
      }) => {
        const { api, app, url } = await behind(proxy, { prefix })
        const locationFor = async (to: string) =>
          (await request.get(url, { params: { to }, maxRedirects: 0 })).headers().location

        for (const host of [api.host, app.host]) {
          for (const origin of [`http://${host}`, `https://${host}`, `//${host}`, '']) {
            expect(await locationFor(`${origin}${prefix}/api/a%2Fb/?q=%26`), origin).toBe(
              `${proxy.base}api/a%2Fb/?q=%26`,
            )
          }
          expect(await locationFor(`http://${host}`)).toBe('/')
          expect(await locationFor(`http://${host}/sign-in?next=/`)).toBe('/sign-in?next=/')
          expect(await locationFor(`http://${host}//other.example/`)).toBe('/other.example/')
          expect(await locationFor(`http://${host}/\\other.example/`)).toBe('/other.example/')
        }
        for (const other of [
          `https://other.example${prefix}/api/things?back=${api.origin}/`,
          `//other.example${prefix}/api/things`,
          `http://${api.hostname}:1/api/things`,
          `${api.origin}@other.example/`,
          '../things/',
        ]) {
          expect(await locationFor(other)).toBe(other)
        }
      })
    }

    for (const path of ['/', '/v1']) {
      test(`reaches a server whose routes are under ${path}, and follows its redirects`, async ({
        request,
      }) => {
        const { api, url } = await behind(proxy, { env: { API_PROXY_PATH: path } })
        const there = path.replace(/\/$/, '')
        const locationFor = async (to: string) =>
          (await request.get(url, { params: { to }, maxRedirects: 0 })).headers().location

        expect(await received(request, `${url}/a%2Fb?q=1`)).toMatchObject({
          url: `${there}/things/a%2Fb?q=1`,
        })
        expect(await locationFor(`${api.origin}${there}/things/`)).toBe(`${proxy.base}api/things/`)
        expect(await locationFor('//other.example/things')).toBe('//other.example/things')
      })
    }

    test("gives the app's own write one host in every header", async ({ request }) => {
      const { api, app, url } = await behind(proxy)

      expect(
        await received(request, url, { Origin: app.origin, Referer: `${app.origin}/a?b` }),
      ).toMatchObject({
        host: api.host,
        'x-forwarded-host': api.host,
        origin: api.origin,
        referer: `${api.origin}/a?b`,
      })
    })

    test('passes a foreign Origin and Referer on as they are, and invents none', async ({ request }) => {
      const { app, url } = await behind(proxy)

      for (const origin of ['https://other.example', 'null', `${app.origin}0`, `http://${app.hostname}`]) {
        const headers = { origin, referer: `${origin}/${app.origin}/` }
        expect(
          await received(request, url, { ...headers, 'X-Forwarded-Host': 'other.example' }),
        ).toMatchObject({ ...headers, 'x-forwarded-host': app.host })
      }
      expect(Object.keys(await received(request, url)).join()).not.toMatch(/origin|referer/)
    })

    test('lets the example API tell its own writes from foreign ones, by Origin alone', async ({
      request,
      api,
    }) => {
      const app = await running(proxy.start({ API_PROXY_TARGET: api.url }))
      const signOutFrom = async (Origin: string) =>
        (await request.delete(`${app.origin}${proxy.base}api/session`, { headers: { Origin } })).status()

      expect(await signOutFrom(app.origin)).toBe(204)
      expect(await signOutFrom('http://other.example')).toBe(403)
    })

    test("does not believe a client's word on the scheme", async ({ request }) => {
      const { url } = await behind(proxy)
      const claims = { 'X-Forwarded-Proto': 'https', 'X-Forwarded-Ssl': 'on', Forwarded: 'proto=https' }

      expect(await received(request, url, claims)).toEqual(await received(request, url))
      expect(await received(request, url)).toMatchObject({ 'x-forwarded-proto': 'http' })
    })

    test('carries an upload of 5 MB', async ({ request }) => {
      const { url } = await behind(proxy)
      const response = await request.post(url, { data: Buffer.alloc(5_000_000) })
      expect(await response.json()).toMatchObject({ length: 5_000_000 })
    })

    test("carries a page's WebSocket", async ({ page }) => {
      const { api, app, url } = await behind(proxy)
      // Any file brings the policy with it, and this one starts no app.
      await page.goto(`${app.origin}${proxy.base}favicon.svg`)

      const reply = await page.evaluate(
        (address) =>
          new Promise((resolve, reject) => {
            const socket = new WebSocket(address)
            socket.onopen = () => socket.send('Hello')
            socket.onmessage = ({ data }) => resolve(data)
            socket.onerror = reject
          }),
        url.replace('http', 'ws'),
      )

      expect(reply).toBe(`Hello from ${api.origin}`)
      await page.close()
    })

    for (const [what, host, settings, status] of [
      ['refuses a certificate from an unknown authority', 'localhost', () => ({}), 502],
      ['accepts one from API_PROXY_CA', 'localhost', (API_PROXY_CA: string) => ({ API_PROXY_CA }), 200],
      ['refuses one for another name', 'other.example', (API_PROXY_CA: string) => ({ API_PROXY_CA }), 502],
      [
        'accepts any with API_PROXY_VERIFY=false',
        'other.example',
        () => ({ API_PROXY_VERIFY: 'false' }),
        200,
      ],
    ] as const) {
      test(what, async ({ request }) => {
        const { authority, server, remove } = createCertificates(host)
        cleanUps.push(remove)
        const { url } = await behind(proxy, { tls: server, env: settings(authority) })

        expect((await request.get(url)).status()).toBe(status)
      })
    }

    test('addresses an HTTPS target by its own name and scheme', async ({ request }) => {
      const { authority, server, remove } = createCertificates('localhost')
      cleanUps.push(remove)
      const { api, app, url } = await behind(proxy, { tls: server, env: { API_PROXY_CA: authority } })

      expect(await received(request, url, { Origin: app.origin })).toMatchObject({
        host: api.host,
        origin: api.origin,
      })
    })
  })
}

for (const [TRUSTED_PROXIES, claim, scheme] of [
  ['10.0.0.1, 127.0.0.0/8 ::1', 'https', 'https'],
  ['127.0.0.1', 'https, http', 'http'],
  ['10.0.0.0/8', 'https', 'http'],
] as const) {
  test(`with TRUSTED_PROXIES=${TRUSTED_PROXIES}, "${claim}" from loopback is ${scheme}`, async ({
    request,
  }) => {
    const { api, app, url } = await behind(nginx, { env: { TRUSTED_PROXIES } })

    expect(
      await received(request, url, { 'X-Forwarded-Proto': claim, Origin: `https://${app.host}` }),
    ).toMatchObject({ 'x-forwarded-proto': scheme, origin: `${scheme}://${api.host}` })
  })
}

test("on HTTPS, the same host's plain HTTP is a foreign Origin", async ({ request }) => {
  const { app, url } = await behind(nginx, { env: { TRUSTED_PROXIES: '127.0.0.1' } })
  const headers = { 'x-forwarded-proto': 'https', origin: `http://${app.host}` }
  expect(await received(request, url, headers)).toMatchObject(headers)
})

test("API_PROXY_KEEP_HOST gives the API the app's host in every header", async ({ request }) => {
  const { app, url } = await behind(nginx, { env: { API_PROXY_KEEP_HOST: 'true' } })
  const headers = { host: app.host, origin: app.origin, referer: `${app.origin}/a` }
  expect(await received(request, url, headers)).toMatchObject({ ...headers, 'x-forwarded-host': app.host })
})

test('MAX_UPLOAD_MB limits an upload', async ({ request }) => {
  const { url } = await behind(nginx, { env: { MAX_UPLOAD_MB: '2' } })
  expect((await request.post(url, { data: Buffer.alloc(2_000_000) })).status()).toBe(200)
  expect((await request.post(url, { data: Buffer.alloc(3_000_000) })).status()).toBe(413)
})
