import type { Page } from '@playwright/test'
import { expect, test } from '../../../e2e/support/fixtures.ts'
import { submitSignIn } from '../../../e2e/support/sign-in.ts'

// reference/sign-in.md. Runs in a project that has followed guides/help-desk.md, is private, and signs in with a token.

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })

test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/))

test.describe('with the cookie', { tag: ['@remote', '@public'] }, () => {
  test('a 401 or a 404 for the session means nobody, and the pages work', async ({ page }) => {
    const warnings: string[] = []
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))

    for (const status of [401, 404]) {
      await page.route('**/api/session', (route) => route.fulfill({ status }))
      await page.goto('customers')

      await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
      await expect(page.getByText('30 customers')).toBeVisible()
      await expect(page.getByRole('alert')).toHaveCount(0)
    }
    expect(warnings).toEqual([])
  })

  test('five wrong passwords lock the account for a minute, and the log holds none of them', async ({
    page,
  }) => {
    const data = { email: 'member@example.com', password: 'not-the-password' }
    await Promise.all([1, 2, 3, 4].map(() => page.request.post('api/session', { data })))
    await page.goto('sign-in')
    await field(page, 'Email').fill(data.email)
    await field(page, 'Password').fill(data.password)

    const [logged] = await Promise.all([
      page.waitForEvent('console', (message) => message.text().startsWith('auth.sign-in failed')),
      page.keyboard.press('Enter'),
    ])
    expect(await logged.args()[1]!.jsonValue()).toEqual({ email: data.email, password: '•••' })
    await expect(page.getByRole('alert')).toHaveText('The email or the password is wrong.')

    await field(page, 'Password').fill('demo-password')
    await page.keyboard.press('Enter')
    await expect(page.getByRole('alert')).toHaveText(/Try again in (5\d|60) seconds/)
  })
})

test.describe('with a token', { tag: '@remote' }, () => {
  test('a server that cannot be reached signs nobody out, and is asked again by itself', async ({ page }) => {
    const heading = page.getByRole('heading', { level: 1 })
    await page.clock.install()

    for (const askAgain of [() => button(page, 'Try again').click(), () => page.clock.fastForward(3000)]) {
      await page.route('**/api/**', (route) => route.abort())
      await page.goto('customers')
      await expect(heading).toHaveText('Could not check who you are')
      await expect(page).toHaveURL(/\/customers$/)

      await page.unrouteAll()
      await askAgain()
      await expect(page.getByText('30 customers')).toBeVisible()
    }
  })

  test('the token is in no storage, and a 401 after its renewal ends the sign-in, once', async ({ page }) => {
    const sent: string[] = []
    await page.goto('tickets')
    await expect(page.getByRole('row').nth(1)).toContainText('Harbour Books')
    await page.route('**/api/tickets', (route) => {
      sent.push(route.request().headers().authorization!)
      return route.fulfill({ status: 401 })
    })
    const stored = await page.evaluate(() => JSON.stringify([document.cookie, localStorage, sessionStorage]))

    await page.getByLabel('Filter by status').selectOption('closed')

    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
    await expect(page.getByRole('alert')).toHaveText([/The server does not accept your sign-in/])
    expect(sent).toEqual([expect.stringMatching(/^Bearer ./), expect.stringMatching(/^Bearer ./)])
    expect(sent[1]).not.toBe(sent[0])
    expect(stored).not.toContain(sent[0]!.replace('Bearer ', ''))

    await page.unrouteAll()
    await submitSignIn(page, 'admin')
    await expect(page).toHaveURL(/tickets\?status=closed$/)
  })

  test('a page that was left before its new refresh cookie came is still signed in', async ({
    page,
    context,
  }) => {
    const before = await context.cookies()
    await page.goto('customers')
    await expect(page.getByText('30 customers')).toBeVisible()
    expect((await context.cookies())[0]!.value).not.toBe(before[0]!.value)

    await context.addCookies(before)
    await page.reload()

    await expect(page.getByText('30 customers')).toBeVisible()
  })

  test('when the cookie goes, rows and a chosen file wait for the user, the file until a reload', async ({
    page,
    context,
    api,
  }) => {
    const saveWithNoCookie = async () => {
      await context.clearCookies()
      api.expireTokens()
      await button(page, 'Save').click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
    }
    await page.goto('tickets/30')
    await field(page, 'Task 1').fill('Phoned')
    await button(page, 'Add a row').click()
    await field(page, 'Task 2').fill('Fixed')
    await button(page, 'Edit Book a training call').click()
    await field(page, 'Title').fill('Half typed')
    await field(page, 'Attachment').setInputFiles({
      name: 'note.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('A note'),
    })

    await saveWithNoCookie()
    expect(await page.evaluate(() => Object.keys(sessionStorage))).toContainEqual(
      expect.stringMatching(/:drafts:v1$/),
    )
    await submitSignIn(page, 'admin')
    await expect(page.getByRole('link', { name: 'note.txt' })).toBeVisible()

    await saveWithNoCookie()
    await page.reload()
    await submitSignIn(page, 'admin')
    await expect(field(page, 'Title')).toHaveValue('Half typed')
    await expect(page.getByText('No file chosen')).toBeVisible()
    await expect(field(page, 'Task 1')).toHaveValue('Phoned')
    await expect(field(page, 'Task 2')).toHaveValue('Fixed')
  })
})
