import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
import { buildApp } from '@clean-react-starter/kit/tools/test/built-app.ts'
import { getMimeType } from 'hono/utils/mime'
import { buildFolder, expect, test } from '../../../support/fixtures.ts'

test('a deploy under an open tab costs one reload, which lands on the route', async ({
  page,
  api,
  allowErrors,
}) => {
  test.slow()
  // Another setting gives every script another hash, as a real change would.
  buildApp('remote', buildFolder('next'), { VITE_API_URL: '/next' })
  allowErrors(/404/, /could not be fetched/)
  const nginx = await startNginx(buildFolder('remote'), { API_PROXY_TARGET: api.url })
  await page.goto(nginx.url)
  let loads = 0
  page.on('load', () => loads++)

  rmSync(nginx.root, { recursive: true })
  cpSync(buildFolder('next'), nginx.root, { recursive: true })
  await page.getByRole('link', { name: 'Sign in' }).click()

  await expect(page.getByLabel('Email')).toBeVisible()
  expect(loads).toBe(1)
  await nginx.close()
})

test('start.sh puts API_URL into config.json, and its origin into the policy', async ({ request }) => {
  const nginx = await startNginx(buildFolder('remote', '/my-app/'), {
    BASE_PATH: 'my-app',
    API_URL: 'https://api.example.com/v1',
  })

  const response = await request.get(`${nginx.url}/my-app/config.json`)

  expect(await response.json()).toEqual({ apiUrl: 'https://api.example.com/v1' })
  expect(response.headers()['content-security-policy']).toMatch(
    /connect-src 'self' https:\/\/api\.example\.com *;/,
  )
  // The Dockerfile's health check may double a slash.
  expect((await request.get(`${nginx.url}//my-app//config.json`)).status()).toBe(200)
  await nginx.close()
})

for (const [name, value] of [
  ['API_URL', 'localhost:3000'],
  ['API_URL', '/a", "b'],
  ['API_URL', '/a\n/b'],
  ['API_PROXY_TARGET', 'api:3001'],
  ['API_PROXY_VERIFY', 'no'],
  ['TRUSTED_PROXIES', 'balancer'],
  ['MAX_UPLOAD_MB', '5MB'],
  ['BASE_PATH', '/other/'],
] as const) {
  test(`start.sh refuses ${name}=${JSON.stringify(value)}, by name`, async () => {
    await expect(startNginx(buildFolder('remote'), { [name]: value })).rejects.toThrow(
      `${name} is "${value}", but`,
    )
  })
}

test('the demo build opens a deep link on a host that has no rewrites, and drops files that begin with _', async ({
  page,
  allowErrors,
}) => {
  test.slow()
  buildApp('demo', buildFolder('demo', '/my-app/'), { BASE_PATH: '/my-app' })
  allowErrors(/404 \(Not Found\) at .*\/sign-in$/)
  const root = buildFolder('demo', '/my-app/')
  const host = await listen(({ url }) => {
    const asked = root + new URL(url).pathname.replace('/my-app', '')
    const isFile = !url.includes('/_') && existsSync(asked) && statSync(asked).isFile()
    const file = isFile ? asked : `${root}/404.html`
    return new Response(readFileSync(file), {
      status: isFile ? 200 : 404,
      headers: { 'Content-Type': getMimeType(file)! },
    })
  })

  await page.goto(`${host.url}/my-app/sign-in`)

  await expect(page.getByText('Demo accounts')).toBeVisible()
  expect(readdirSync(`${root}/assets`).filter((name) => /^_.*\.js$/.test(name))).toEqual([])
  expect(readdirSync(root)).toContain('.nojekyll')
  await host.close()
})
