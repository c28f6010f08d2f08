import { readFileSync, statSync } from 'node:fs'
import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
import { buildFolder, expect, test } from '../../support/fixtures.ts'
import { submitSignIn } from '../../support/sign-in.ts'

const assetIn = (html: string) => /"([^"]*assets\/[^"]*\.js)"/.exec(html)![1]!

test('each kind of response has its status, its caching and the security headers', async ({ request }) => {
  const asset = assetIn(await (await request.get('.')).text())

  for (const [path, status, caching] of [
    ['.', 200, 'no-cache'],
    ['index.html', 200, 'no-cache'],
    ['a/deep/link.v2', 200, 'no-cache'],
    ['config.json', 200, 'no-cache'],
    ['theme.js', 200, 'no-cache'],
    [asset, 200, 'public, max-age=31536000, immutable'],
    ['assets/gone.js', 404, 'no-cache'],
    ['api/session', 200, 'no-store'],
    ['/api/session', 200, 'no-store'],
    ['api/nothing', 404, 'no-store'],
  ] as const) {
    const response = await request.get(path)
    expect({ status: response.status(), ...response.headers() }, path).toMatchObject({
      status,
      'cache-control': caching,
      'content-security-policy': expect.stringMatching(
        /^(?!.*unsafe).*script-src 'self';.*frame-ancestors 'none'/,
      ),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'strict-origin-when-cross-origin',
    })
  }
})

test('scripts and styles come as the build packed them, in what the browser accepts', async ({
  request,
  nginxPath,
}) => {
  const html = await (await request.get('.')).text()

  for (const [extension, type] of [
    ['js', 'application/javascript'],
    ['css', 'text/css'],
  ]) {
    const [path, name] = new RegExp(`[^"]*(assets/index[^"]*\\.${extension})`).exec(html)!
    const file = `${buildFolder('remote', nginxPath)}/${name}`
    for (const [accepted, encoding, suffix] of [
      ['gzip, deflate, br, zstd', 'br', '.br'],
      ['br;q=0.5', 'br', '.br'],
      ['gzip, br;q=0', 'gzip', '.gz'],
      ['identity', undefined, ''],
    ] as const) {
      const response = await request.get(path, { headers: { 'Accept-Encoding': accepted } })

      expect(response.headers()['content-encoding'], accepted).toBe(encoding)
      expect(response.headers(), accepted).toMatchObject({
        'content-type': type,
        'content-length': String(statSync(file + suffix).size),
        'cache-control': expect.stringContaining('immutable'),
        vary: 'Accept-Encoding',
      })
      expect(await response.text()).toBe(readFileSync(file, 'utf8'))
    }
  }
})

test('index.html revalidates', async ({ request }) => {
  const index = await request.get('.')
  expect((await request.get('.', { headers: { 'If-None-Match': index.headers().etag! } })).status()).toBe(304)
})

test('a nested link opens, and no request or redirect leaves the base path', async ({ page, baseURL }) => {
  const requests: string[] = []
  await page.goto(`${baseURL!.slice(0, -1)}?a=1`)
  await expect(page).toHaveURL(`${baseURL}?a=1`)
  page.on('request', (request) => requests.push(request.url()))

  await page.goto('no/such/page')
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible()
  await page.getByRole('link', { name: 'Sign in' }).click()
  await submitSignIn(page, 'member')

  await expect(page).toHaveURL(`${baseURL}no/such/page`)
  expect(requests.filter((url) => !url.startsWith(baseURL!))).toEqual([])
})

test('the policy is in force: an inline script does not run', async ({ page, allowErrors }) => {
  allowErrors(/Content Security Policy/)
  await page.goto('.')
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' })),
  )
  expect(await page.evaluate(() => 'ran' in window)).toBe(false)
})

test('the proxy passes an encoded id on whole, and leaves a strong ETag strong', async ({
  request,
  nginxPath,
}) => {
  const echo = await listen(({ url }) =>
    Response.json({ url, padding: 'x'.repeat(5000) }, { headers: { ETag: '"1"' } }),
  )
  const nginx = await startNginx(buildFolder('remote', nginxPath), {
    BASE_PATH: nginxPath!,
    API_PROXY_TARGET: `${echo.url}/v2/`,
  })

  const response = await request.get(`${nginx.url}${nginxPath}api/things/a%2Fb%20%23?q=%26`)

  expect((await response.json()).url).toBe(`${echo.url}/v2/api/things/a%2Fb%20%23?q=%26`)
  expect(response.headers().etag).toBe('"1"')
  await Promise.all([nginx.close(), echo.close()])
})
