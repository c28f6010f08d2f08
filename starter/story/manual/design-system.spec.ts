import { readFileSync } from 'node:fs'
import { compose } from '@clean-react-starter/kit/e2e/people.ts'
import type { Page } from '@playwright/test'
import { expect, test } from '../../../e2e/support/fixtures.ts'

// reference/design-system.md. Runs in a project that has followed guides/help-desk.md.

const { name, displayName } = JSON.parse(readFileSync('package.json', 'utf8'))
const button = (page: Page, label: string) => page.getByRole('button', { name: label, exact: true })
const stored = (page: Page, key: string) => page.evaluate((at) => localStorage.getItem(at), `${name}:${key}`)

test.describe('the shell', { tag: '@remote' }, () => {
  test('leads to each feature from a card, the side bar or the menu, and gives it its width', async ({
    page,
  }) => {
    const nav = page.getByRole('navigation', { name: 'Main' })
    const width = async () => (await page.getByRole('main').boundingBox())!.width
    await page.setViewportSize({ width: 1920, height: 900 })
    await page.goto('.')
    await page.getByRole('main').getByRole('link', { name: 'Tickets' }).click()
    await expect(page).toHaveTitle(`Tickets · ${displayName}`)
    expect(await width()).toBeGreaterThan(1600)
    await page.getByRole('link', { name: 'Export stops halfway' }).click()
    await expect(page).toHaveTitle(`Export stops halfway · ${displayName}`)
    expect(await width()).toBe(1024)

    await button(page, 'Side bar').click()
    await page.reload()
    await expect(page.getByRole('button', { name: 'Side bar', expanded: false })).toBeVisible()
    await expect(nav).toBeHidden()
    expect(await stored(page, 'sidebar:v1')).toBe('collapsed')
    await button(page, 'Side bar').click()
    await expect(nav).toBeVisible()
    expect(await stored(page, 'sidebar:v1')).toBe('expanded')

    await page.setViewportSize({ width: 767, height: 900 })
    await expect(nav).toBeHidden()
    await button(page, 'Menu').click()
    await nav.getByRole('link', { name: 'Customers' }).click()
    await expect(page.getByRole('heading', { name: 'Customers', level: 1 })).toBeFocused()
  })

  test("takes an unknown theme for the system's, and follows the system's other wishes", async ({ page }) => {
    await page.addInitScript(`localStorage.setItem('${name}:theme:v1', 'sepia')`)
    await page.goto('customers')
    await expect(page.getByRole('radio', { name: 'System' })).toBeChecked()
    await page.emulateMedia({ colorScheme: 'dark' })
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
    await page.getByRole('radio', { name: 'Light' }).check()
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'light')
    expect(await stored(page, 'theme:v1')).toBe('light')

    const current = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Customers' })
    await expect(current).not.toHaveCSS('transition-duration', '0s')
    await page.emulateMedia({ reducedMotion: 'reduce', forcedColors: 'active' })
    await expect(current).toHaveCSS('transition-duration', '0s')
    await expect(current).toHaveCSS('text-decoration-line', 'underline')

    // The app is in English alone.
    await expect(page.getByRole('banner').getByRole('combobox')).toHaveCount(0)
    await expect(page.locator('script[data-languages]')).toHaveCount(0)
  })

  test('keeps unfinished text out of the URL, and the focus inside a dialog', async ({ page }) => {
    await page.clock.install()
    await page.goto('customers')
    await page.getByRole('searchbox').focus()
    await compose(page, 'きょう')
    await page.clock.runFor(1000)
    await expect(page).toHaveURL(/customers$/)
    await page.keyboard.insertText('今日')
    await expect(page).toHaveURL(new RegExp(`q=${encodeURIComponent('今日')}$`))

    await button(page, 'New customer').click()
    await expect(page.getByLabel('Name', { exact: true })).toBeFocused()
    await button(page, 'New customer').focus()
    await expect(page.getByLabel('Name', { exact: true })).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(button(page, 'New customer')).toBeFocused()
  })
})
