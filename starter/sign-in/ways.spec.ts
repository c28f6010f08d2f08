// Runs in a private project that has the README's invoices, once for each way in.
import { readdirSync, readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { expectAccessible } from '../../e2e/support/axe.ts'
import { buildFolder, expect, test } from '../../e2e/support/fixtures.ts'
import { signOut, submitSignIn } from '../../e2e/support/sign-in.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const field = (page: Page, label: string) => page.getByRole('dialog').getByLabel(label, { exact: true })

test.describe('in a private app', { tag: '@remote' }, () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/status of 40[01]/))

  test.describe('a visitor who is signed out', () => {
    test.use({ user: null })

    test('sends no request for data, sees no navigation, and comes back to the same URL', async ({
      page,
      baseURL,
    }) => {
      const asked: string[] = []
      page.on('request', (request) => request.url().includes('/api/invoices') && asked.push(request.url()))
      await page.goto('invoices?sort=-amount&page=2')

      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
      await expect(page.locator('nav, [aria-label="Menu"], [aria-label="Side bar"]')).toHaveCount(0)
      await expectAccessible(page)
      expect(asked).toEqual([])

      await submitSignIn(page, 'member')
      await expect(page).toHaveURL(`${baseURL}invoices?sort=-amount&page=2`)
      await expect(page.getByText('Page 2 of 2')).toBeVisible()
    })
  })

  async function expireUnderAnEdit(page: Page, reset: () => Promise<void>) {
    await page.goto('invoices')
    await button(page, 'Edit INV-1002').click()
    await field(page, 'Number').fill('Half typed')
    await reset()
    await button(page, 'Save').click()
    await expect(page.getByRole('alert')).toContainText('expired')
  }

  const stored = (page: Page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))

  test('text under an expired sign-in is there for the same user, also after a reload', async ({
    page,
    api,
  }) => {
    await expireUnderAnEdit(page, api.reset)
    await page.reload()
    await submitSignIn(page, 'admin')

    await expect(field(page, 'Number')).toHaveValue('Half typed')
    expect(await stored(page)).not.toContain('Half typed')
    await button(page, 'Save').click()
    await expect(page.getByRole('link', { name: 'Half typed' })).toBeVisible()
    await expect(page.getByRole('link', { name: 'INV-1002' })).toBeHidden()
  })

  test('and never for another', async ({ page, api }) => {
    await expireUnderAnEdit(page, api.reset)
    await submitSignIn(page, 'member')

    await button(page, 'Edit INV-1002').click()
    await expect(field(page, 'Number')).toHaveValue('INV-1002')
    expect(await stored(page)).not.toContain('Half typed')
  })

  test("Back after a sign-out shows none of the user's data", async ({ page }) => {
    await page.goto('invoices')
    await page.getByRole('link', { name: 'INV-1001' }).click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('INV-1001')
    await signOut(page)

    // The list's own URL may be seen before the app has led on from it.
    const list = /(\/|redirect=%2F)invoices$/
    // The browser refuses a step while it is changing between the provider's page and the app's.
    await expect(async () => {
      while (!list.test(page.url())) await page.goBack()
    }).toPass({ timeout: 20_000 })

    await expect(page).toHaveURL(/redirect=%2Finvoices$/)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
    await expect(page.getByText('INV-1001')).toHaveCount(0)
  })

  test('only the chosen way is in the build', ({ setup, nginxPath }) => {
    const maps = `${buildFolder('remote', nginxPath)}-own-maps/assets`
    const sources = readdirSync(maps).flatMap(
      (file) => JSON.parse(readFileSync(`${maps}/${file}`, 'utf8')).sources,
    )
    const ways = sources.flatMap((source) => /sign-in\/(cookie|token|oidc)\//.exec(source)?.[1] ?? [])

    expect([...new Set(ways)]).toEqual([setup.signIn])
    expect(sources.join().includes('oauth4webapi')).toBe(setup.signIn === 'oidc')
  })

  test.describe('with an access token', () => {
    test.skip(({ setup }) => setup.signIn === 'cookie')
    const isRefresh = (url: string) => /\/token(\/refresh)?$/.test(url)

    test('five requests that get 401 together cause one refresh, and each is sent once more', async ({
      page,
      api,
    }) => {
      await page.goto('invoices')
      for (const at of [1, 2, 3, 4, 5]) {
        await page.getByRole('checkbox', { name: `Select INV-100${at}` }).check()
      }
      const answers: string[] = []
      page.on('response', (response) => {
        const method = response.request().method()
        if (method === 'DELETE') answers.push(String(response.status()))
        if (method === 'POST' && isRefresh(response.url())) answers.push('refresh')
      })
      api.expireTokens()
      api.setLatency(200)

      await button(page, 'Delete selected').click()
      await button(page, 'Delete').click()

      await expect(page.getByText('Invoices deleted')).toBeVisible()
      expect(answers.filter((answer) => answer !== '401').toSorted()).toEqual([
        ...Array(5).fill('204'),
        'refresh',
      ])
      expect(answers.filter((answer) => answer === '401').length).toBeGreaterThan(1)
    })

    test('two tabs never spend one refresh token twice', async ({ page, context, api }) => {
      const tabs = [page, await context.newPage()]
      const spent: Promise<string | null | undefined>[] = []
      context.on('request', (request) => {
        if (request.method() !== 'POST' || !isRefresh(request.url())) return
        spent.push(request.postData() ? Promise.resolve(request.postData()) : request.headerValue('cookie'))
      })
      for (const tab of tabs) {
        await tab.goto('invoices')
        await expect(tab.getByText('30 invoices')).toBeVisible()
      }
      api.setLatency(200)

      for (const q of ['INV-1003', 'INV-1004', 'INV-1005']) {
        api.expireTokens()
        await Promise.all(tabs.map((tab) => tab.getByRole('searchbox').fill(q)))
        for (const tab of tabs) {
          await expect(tab.getByRole('row')).toHaveText([/Number/, new RegExp(q)])
        }
      }

      const all = await Promise.all(spent)
      expect(all.length).toBeGreaterThanOrEqual(3)
      expect(new Set(all).size).toBe(all.length)
    })

    test('an API that refuses a brand-new one is named as the cause', async ({ page }) => {
      await page.route('**/api/invoices*', (route) => route.fulfill({ status: 401 }))

      await page.goto('invoices')

      await expect(page.getByRole('alert')).toContainText(/does not accept your sign-in.*issuer or audience/)
    })

    test('a refresh that cannot get through signs nobody out', async ({
      page,
      context,
      api,
      allowErrors,
    }) => {
      allowErrors(/ERR_FAILED/)
      await page.goto('invoices')
      await expect(page.getByText('30 invoices')).toBeVisible()
      await context.route(/\/token(\/refresh)?$/, (route) => route.abort())
      api.expireTokens()

      await page.getByRole('searchbox').fill('1003')
      await expect(page.getByRole('alert')).toContainText('Cannot reach the')
      await context.unroute(/\/token(\/refresh)?$/)
      await button(page, 'Try again').click()

      await expect(page.getByText('1 invoice', { exact: true })).toBeVisible()
    })
  })
})
