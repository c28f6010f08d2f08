import { translated } from '@clean-react-starter/kit/e2e/languages.ts'
import { visit } from '@clean-react-starter/kit/e2e/routes.ts'
import { deferred } from '@clean-react-starter/kit/testing/deferred.ts'
import { directionOf, nameOf, pseudoCode } from '@clean-react-starter/kit/tools/languages/codes.ts'
import type { Page } from '@playwright/test'
import { expect, test } from '../support/fixtures.ts'

test.skip(translated.length === 0, 'The app is in English alone.')

const rightToLeft = translated.find((code) => directionOf(code) === 'rtl')
const other = rightToLeft ?? translated[0] ?? 'en'

const languageSwitch = (page: Page) => page.getByRole('banner').getByRole('combobox')

test.describe('choosing @public @remote', () => {
  test('English fetches no language', async ({ page }) => {
    const asked: string[] = []
    page.on('request', (request) => asked.push(request.url()))
    await visit(page, '/')

    await expect(languageSwitch(page).getByRole('option')).toContainText([
      'English',
      ...translated.map(nameOf),
    ])
    expect(asked.filter((url) => /language-.*\.json/.test(url))).toEqual([])
  })

  test('a change applies at once, keeps what is typed, and lasts', async ({ page, context }) => {
    await page.goto('sign-in')
    await page.getByLabel('Email').fill('half@typed')
    await page.getByRole('button', { name: 'Sign in' }).click()
    await expect(page.getByRole('alert')).toHaveText('Enter your password.')
    const otherTab = await context.newPage()
    await visit(otherTab, '/')

    await languageSwitch(page).selectOption(pseudoCode)

    await expect(page.getByRole('heading', { level: 1 })).toContainText('⟦')
    await expect(page).toHaveTitle(/^⟦/)
    await expect(page.getByRole('alert')).toContainText('⟦')
    await expect(page.getByRole('textbox').first()).toHaveValue('half@typed')
    await expect(otherTab.locator('html')).toHaveAttribute('lang', pseudoCode)
    await page.reload()
    await expect(page.getByRole('heading', { level: 1 })).toContainText('⟦')
  })

  test('a language that cannot be fetched changes nothing, and says so', async ({ page, allowErrors }) => {
    allowErrors(/language-/)
    await visit(page, '/')
    await page.route('**/language-*.json', (route) => route.abort())

    await languageSwitch(page).selectOption(other)

    await expect(page.getByRole('alert')).toContainText('The language could not be loaded')
    await expect(languageSwitch(page)).toHaveValue('en')
  })

  test.describe(() => {
    const variant = `${new Intl.Locale(other).language}-AT`
    test.use({ locale: other.includes('-') ? other : variant })

    test("the browser's language is there before the scripts, and requests carry it", async ({ page }) => {
      const messages = page.waitForResponse(/language-.*\.json/)
      const scripts = deferred()
      await page.route('**/assets/index-*.js', (route) => scripts.promise.then(() => route.continue()))
      await page.goto('.', { waitUntil: 'commit' })

      await messages
      await expect(page.locator('html')).toHaveAttribute('lang', other)
      await expect(page.locator('html')).toHaveAttribute('dir', directionOf(other))
      scripts.resolve()
      await languageSwitch(page).selectOption('en')
      await expect(page.locator('html')).toHaveAttribute('lang', 'en')

      const request = page.waitForRequest('**/api/session')
      await page.reload()
      expect(await (await request).headerValue('accept-language')).toBe('en')
    })
  })
})
