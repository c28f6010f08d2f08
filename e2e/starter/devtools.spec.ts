import type { Page } from '@playwright/test'
import { expectAccessible } from '../support/axe.ts'
import { expect, test } from '../support/fixtures.ts'

async function openPanel(page: Page) {
  await page.goto('.')
  await page.getByRole('button', { name: 'Developer tools' }).press('Enter')
  await expect(page.getByRole('tab', { name: 'Timeline' })).toBeFocused()
  return page.getByRole('complementary', { name: 'Developer panel' })
}

test('the remote build has neither the button nor the console', { tag: '@remote' }, async ({ page }) => {
  await page.goto('.')
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  await expect(page.getByRole('button', { name: 'Developer tools' })).toHaveCount(0)
  expect(await page.evaluate(() => 'app' in window)).toBe(false)
})

test.describe('the panel', { tag: ['@demo', '@public'] }, () => {
  test('docks beside the page, works by keyboard, and each tab passes axe', async ({ page }) => {
    test.slow()
    const panel = await openPanel(page)
    const [main, tab] = [
      await page.getByRole('main').boundingBox(),
      await panel.getByRole('tabpanel').boundingBox(),
    ]
    expect(main!.x + main!.width).toBeLessThanOrEqual(tab!.x)

    for (const [name, detail] of [
      ['Timeline', /^auth\.restore/],
      ['Gateways', 'Fail every call'],
      ['Services', /^auth\.session /],
      ['Run', 'Run'],
    ] as const) {
      await expect(panel.getByRole('tab', { name })).toBeFocused()
      if (name === 'Services') await panel.getByLabel('Feature').selectOption('auth')
      await panel.getByRole('button', { name: detail }).press('Enter')
      await expectAccessible(page)
      await panel.getByRole('tab', { name }).press('ArrowRight')
    }

    await page.keyboard.press('Escape')
    await expect(page.getByRole('button', { name: 'Developer tools', expanded: false })).toBeFocused()
  })

  test('reads from left to right on a page that does not', async ({ page }) => {
    const panel = await openPanel(page)
    await page.evaluate(() => (document.documentElement.dir = 'rtl'))
    await expect(panel.getByRole('tabpanel')).toHaveCSS('direction', 'ltr')
  })

  test('runs a use case, shows the live state of a store, and never the password', async ({ page }) => {
    const logged: Promise<unknown>[] = []
    page.on('console', (message) => logged.push(...message.args().map((arg) => arg.jsonValue())))
    const panel = await openPanel(page)

    await panel.getByRole('tab', { name: 'Run' }).click()
    await panel.getByLabel('Use case').selectOption('auth.sign-in')
    await panel.getByLabel('email').fill('admin@example.com')
    for (const [password, status] of [
      ['demo-password!', 'failed'],
      ['demo-password', 'done'],
    ] as const) {
      await panel.getByLabel('password').fill(password)
      await page.keyboard.press('Enter')
      await expect(panel.getByRole('status', { name: 'Result' })).toContainText(status)
    }

    await panel.getByRole('tab', { name: 'Services' }).click()
    await panel.getByLabel('Feature').selectOption('auth')
    await panel.getByRole('button', { name: /^auth\.session / }).click()
    await expect(panel.getByRole('group', { name: 'auth.session' })).toContainText('"name": "Admin"')
    await page.getByRole('button', { name: 'Sign out' }).click()
    await expect(panel.getByRole('group', { name: 'auth.session' })).toContainText('"user": null')

    await panel.getByRole('tab', { name: 'Timeline' }).click()
    await panel.getByRole('searchbox').fill('sign-in done')
    await panel.getByRole('button', { name: /^auth\./ }).click()
    await expect(panel).toContainText('"password": "•••"')
    expect((await page.content()) + JSON.stringify(await Promise.all(logged))).not.toContain('demo-password')
  })

  test('the services show a feature, or a recipe and its neighbours', async ({ page }) => {
    const panel = await openPanel(page)
    const recipe = (name: RegExp) =>
      panel.getByRole('list', { name: 'Recipes' }).getByRole('button', { name })
    await panel.getByRole('tab', { name: 'Services' }).click()
    await panel.getByLabel('Feature').selectOption('auth')
    await expect(recipe(/^(?!auth\b)/)).toHaveCount(0)

    await recipe(/^auth\.session /).click()
    await expect(recipe(/^auth\.session /)).toBeFocused()
    await expect(recipe(/^userScopes /)).toBeVisible()
    await expect(recipe(/^auth\.remote /)).toBeHidden()

    await panel.getByRole('button', { name: 'Whole feature' }).click()
    await expect(recipe(/^auth\.remote /)).toBeVisible()
  })

  test('switching a gateway marks the button, and drops what came from the other side', async ({
    page,
    app,
  }) => {
    await app.run('auth.sign-in', { email: 'admin@example.com', password: 'demo-password' })
    const panel = await openPanel(page)
    const button = page.getByRole('button', { name: 'Developer tools' })
    await panel.getByRole('tab', { name: 'Gateways' }).click()

    await panel.getByLabel('auth', { exact: true }).selectOption('Remote')
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
    await expect(button).toHaveAccessibleDescription(/changed/)

    await panel.getByLabel('auth', { exact: true }).selectOption('In memory')
    await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible()
    await expect(button).toHaveAccessibleDescription('')
  })
})
