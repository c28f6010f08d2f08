// Runs in a private project that has the README's invoices, once for each way in.
import type { BrowserContext, Page, Route } from '@playwright/test'
import { expect, test } from '../../e2e/support/fixtures.ts'
import { signOut, submitSignIn } from '../../e2e/support/sign-in.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const heading = (page: Page) => page.getByRole('heading', { level: 1 })
const stored = (page: Page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))

async function typeInAnEdit(page: Page) {
  await page.goto('invoices')
  await button(page, 'Edit INV-1002').click()
  await page.getByRole('dialog').getByLabel('Number').fill('Half typed')
}

async function newTab(context: BrowserContext) {
  const tab = await context.newPage()
  await tab.goto('invoices')
  await expect(button(tab, 'Sign out')).toBeVisible()
  return tab
}

test.describe('in two tabs', { tag: '@remote' }, () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/))

  test('a sign-out holds, though its tab is closed before any server hears of it', async ({
    page,
    context,
  }) => {
    await typeInAnEdit(page)
    const leaving = await newTab(context)
    await context.route(/\/api\/|openid-configuration$/, () => {})

    await button(leaving, 'Sign out').click()
    await expect(leaving.getByText('INV-1001')).toHaveCount(0)
    await leaving.close()

    await expect(heading(page)).toHaveText('Sign in')
    await expect(page.getByText('INV-1001')).toHaveCount(0)
    await context.unroute(/\/api\/|openid-configuration$/)
    await page.goto('invoices')
    await expect(heading(page)).toHaveText('Sign in')
    // The server is told in the end, so that no cookie is left to open anything.
    await expect.poll(async () => (await page.request.get('api/invoices')).status()).toBe(401)
    await expect.poll(async () => (await page.request.post('api/token/refresh')).status()).toBe(204)
  })

  test('a slow sign-out does not end the sign-in that follows it', async ({ page, context, setup }) => {
    test.skip(setup.signIn === 'oidc')
    await page.goto('invoices')
    const other = await newTab(context)
    const held: Route[] = []
    await context.route(/\/api\/(session|token)$/, (route) =>
      route.request().method() === 'DELETE' && held.length === 0 ? held.push(route) : route.fallback(),
    )
    const sent: string[] = []
    page.on('request', (request) => /(session|token)$/.test(request.url()) && sent.push(request.method()))

    await button(page, 'Sign out').click()
    await expect(heading(other)).toHaveText('Sign in')
    await page.getByLabel('Email').fill('member@example.com')
    await page.getByLabel('Password').fill('demo-password')
    await page.keyboard.press('Enter')
    await expect(button(page, 'Sign in')).toHaveAttribute('aria-busy', 'true')
    expect(sent).not.toContain('POST')
    await held[0]!.fulfill({ status: 500 })

    for (const tab of [page, other]) await expect(tab.getByText('30 invoices')).toBeVisible()
    await page.reload()
    await expect(page.getByRole('banner').getByText('Member')).toBeVisible()
  })

  test('a sign-out in one forgets what was typed in the other', async ({ page, context }) => {
    await typeInAnEdit(page)

    await signOut(await newTab(context))

    await expect(heading(page)).toHaveText('Sign in')
    expect(await stored(page)).not.toMatch(/Half typed|INV-1002/)
    await submitSignIn(page, 'admin')
    await expect(button(page, 'Edit INV-1002')).toBeVisible()
    await expect(page.getByRole('dialog')).toHaveCount(0)
  })

  for (const [when, comeBack] of Object.entries({
    'opens the app in another': (page: Page) => newTab(page.context()),
    'comes back to it': (page: Page) => page.evaluate(() => dispatchEvent(new Event('focus'))),
  })) {
    test(`a tab follows someone who signs in on the server's own page, and ${when}`, async ({
      page,
      setup,
    }) => {
      test.skip(setup.signIn !== 'cookie')
      await typeInAnEdit(page)

      await page.request.post('api/session', {
        data: { email: 'member@example.com', password: 'demo-password' },
      })
      await comeBack(page)

      await expect(page.getByRole('banner').getByText('Member')).toBeVisible()
      await expect(page.getByRole('dialog')).toHaveCount(0)
      expect(await stored(page)).not.toContain('Half typed')
    })
  }

  test('a new one is signed in, though the first is busy for two seconds', async ({ page, context }) => {
    await page.goto('invoices')
    await expect(page.getByText('30 invoices')).toBeVisible()
    const tab = await context.newPage()

    await Promise.all([
      page.evaluate('for (const end = Date.now() + 2000; Date.now() < end; );'),
      tab.goto('invoices'),
    ])

    await expect(tab.getByText('30 invoices')).toBeVisible()
  })
})
