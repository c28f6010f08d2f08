import { expect, test } from '../../support/fixtures.ts'

test.describe('config.json', () => {
  test('moves the API, and the page does not wait for it', async ({ page }) => {
    const held = new Promise<() => Promise<void>>((hold) => {
      void page.route('**/config.json', (route) => hold(() => route.fulfill({ json: { apiUrl: '/moved/' } })))
    })
    const user = { id: 1, name: 'From the moved API', email: 'a@example.com', role: 'member' }
    await page.route('**/moved/session', (route) => route.fulfill({ json: { user } }))

    await page.goto('.', { waitUntil: 'commit' })
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
    await (
      await held
    )()

    await expect(page.getByText('From the moved API')).toBeVisible()
  })

  test('may be missing', async ({ page, allowErrors }) => {
    allowErrors(/404/)
    await page.route('**/config.json', (route) => route.fulfill({ status: 404 }))
    await Promise.all([page.waitForRequest('**/api/session'), page.goto('.')])
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
  })

  for (const [body, cause] of [
    ['{"apiUrl": "/api",}', 'not valid JSON'],
    ['<!doctype html>', 'web page'],
  ] as const) {
    test(`that holds ${body} gets a page that names it, and no API is called`, async ({
      page,
      allowErrors,
    }) => {
      allowErrors(new RegExp(cause))
      const calls: string[] = []
      page.on('request', (request) => request.url().includes('/api/') && calls.push(request.url()))
      await page.route('**/config.json', (route) => route.fulfill({ body }))

      await page.goto('sign-in')

      await expect(page.getByRole('alert')).toContainText(new RegExp(`config\\.json.*${cause}`))
      expect(calls).toEqual([])
    })
  }
})
