import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { buildFolder, expect, test } from '../../e2e/support/fixtures.ts'

// Runs in a project that has the settings of guides/settings.md.

test.describe('a setting of its own @public @remote', () => {
  test("reaches config.json from the container's environment, whatever it holds", async ({ request }) => {
    const supportNote = 'Say "hi" \\ $HOME\n100% ü'
    const nginx = await startNginx(buildFolder('remote'), { PAGE_SIZE: '50', SUPPORT_NOTE: supportNote })

    const response = await request.get(`${nginx.url}/config.json`)

    expect(await response.json()).toEqual({ apiUrl: '/api', pageSize: '50', supportNote })
    await nginx.close()
  })

  test('may be a number in config.json, and a wrong one stops the app by name', async ({ page }) => {
    await page.route('**/config.json', (route) => route.fulfill({ json: { pageSize: 50 } }))
    await page.goto('.')
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()

    await page.route('**/config.json', (route) => route.fulfill({ json: { pageSize: 1.5 } }))
    await page.reload()
    await expect(page.getByRole('alert')).toContainText('"pageSize" is "1.5"')
  })
})
