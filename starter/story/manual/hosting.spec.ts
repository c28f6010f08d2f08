import { startEchoApi } from '@clean-react-starter/kit/e2e/echo-api.ts'
import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { buildFolder, expect, test } from '../../../e2e/support/fixtures.ts'

// reference/deployment.md. Runs in any project.

test.describe('a deployment', { tag: ['@remote', '@public'] }, () => {
  test('stops on a page that names an unknown key of config.json', async ({ page, allowErrors }) => {
    allowErrors(/apiAddress/)
    await page.route('**/config.json', (route) => route.fulfill({ json: { apiAddress: '/api' } }))

    await page.goto('.')

    await expect(page.getByRole('alert')).toContainText(/config\.json.*It has "apiAddress"/)
  })

  test("passes on the example API's refusal of an upload that is still being sent", async ({ request }) => {
    const response = await request.post('api/nothing', { data: Buffer.alloc(20 * 2 ** 20) })
    expect(response.status()).toBe(413)
  })

  test('behind nginx calls only the origins in CONNECT_SRC, runs no injected code, and takes 25 MB', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/Content Security Policy/)
    const [named, other] = await Promise.all([startEchoApi(), startEchoApi()])
    const socketOf = (url: string) => url.replace('http', 'ws')
    const nginx = await startNginx(buildFolder('remote'), {
      API_PROXY_TARGET: named.url,
      CONNECT_SRC: `${named.url} ${socketOf(named.url)}`,
    })
    await page.route('**/api/session', (route) => route.fulfill({ json: { user: null } }))
    await page.goto(nginx.url)
    const succeeds = (code: string) =>
      page.evaluate(`(async () => { ${code} })().then(() => true, () => false)`)
    const call = (url: string) => succeeds(`await fetch('${url}', { mode: 'no-cors' })`)
    const connect = (url: string) =>
      succeeds(`await new Promise((onopen, onerror) =>
        Object.assign(new WebSocket('${socketOf(url)}'), { onopen, onerror }))`)

    expect([await call(named.url), await connect(named.url)]).toEqual([true, true])
    expect([await call(other.url), await connect(other.url)]).toEqual([false, false])

    // The browser lets the test's own code use eval, but not what runs in a later task.
    const later = 'await new Promise((done) => setTimeout(done));'
    expect(await succeeds(`${later} eval('1')`)).toBe(false)
    expect(
      await succeeds(`${later} new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))`),
    ).toBe(false)
    await expect(page.addStyleTag({ content: 'body { display: none }' })).rejects.toThrow()
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()

    const upload = async (mb: number) =>
      (await page.request.post(`${nginx.url}/api/things`, { data: Buffer.alloc(mb * 2 ** 20) })).status()
    expect([await upload(25), await upload(26)]).toEqual([200, 413])
    await page.close()
    await Promise.all([nginx.close(), named.close(), other.close()])
  })
})
