import { compose, doubleClick, translate } from '@clean-react-starter/kit/e2e/people.ts'
import { expectAccessible, violationsOn } from '../../support/axe.ts'
import { expect } from '../../support/fixtures.ts'
import { test } from './fixtures.ts'

// One worker, and so one build.
test.describe.configure({ mode: 'default' })

test.describe('with forty features', { tag: '@demo' }, () => {
  test('the navigation is in groups, scrolls by itself, and shows the current page', async ({ page }) => {
    await page.goto('warranties')
    const nav = page.getByRole('navigation', { name: 'Main' })

    await expect(nav.getByRole('list', { name: 'Finance' }).getByRole('link')).toHaveCount(8)
    await expect(nav.getByRole('link', { name: 'Warranties' })).toBeInViewport({ ratio: 1 })
    await expect(page.getByRole('heading', { level: 1 })).toBeInViewport()
    await page.keyboard.press('Tab')
    await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused()

    await page.getByRole('main').getByRole('link', { name: 'Home' }).click()
    await expect(page.getByRole('heading', { name: 'Finance', level: 2 })).toBeVisible()
    await expectAccessible(page)
  })

  test('an entry, its card and its group show only to those who may open it', async ({ page, app }) => {
    await app.run('auth.sign-in', { email: 'member@example.com', password: 'demo-password' })
    await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible()
    await expect(page.getByText(/^(Audit|Administration)$/)).toHaveCount(0)

    await app.run('auth.sign-in', { email: 'admin@example.com', password: 'demo-password' })
    await expect(page.getByText('Administration')).toHaveCount(2)
    await page.getByRole('main').getByRole('link', { name: 'Audit' }).click()
    await expect(page.getByRole('navigation').locator('[aria-current]')).toHaveText(['Audit'])
  })

  test('a wide page takes the whole width, and another keeps its measure', async ({ page }) => {
    await page.setViewportSize({ width: 1920, height: 900 })
    await page.goto('invoices')
    expect((await page.getByRole('main').boundingBox())!.width).toBeGreaterThan(1600)
    await page.goto('leads')
    expect((await page.getByRole('main').boundingBox())!.width).toBe(1024)
  })

  test('on a narrow screen it opens from "Menu", and closes on Escape or a choice', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 })
    await page.goto('.')
    const menu = page.getByRole('button', { name: 'Menu' })
    const nav = page.getByRole('navigation', { name: 'Main' })

    await menu.click()
    await expect(nav).toBeVisible()
    expect(await violationsOn(page)).toEqual([])
    await expect(page.locator('html')).toHaveCSS('overflow-y', 'hidden')
    await page.keyboard.press('Escape')
    await expect(menu).toBeFocused()

    await menu.click()
    await nav.getByRole('link', { name: 'Tickets' }).click()
    await expect(page.getByRole('heading', { name: 'Tickets', level: 1 })).toBeFocused()
    await expect(nav).toBeHidden()

    await menu.click()
    await nav.getByRole('link', { name: 'Tickets' }).click()
    await expect(nav).toBeHidden()
  })
})

test.describe('any feature', { tag: '@demo' }, () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('.')
    await page.getByRole('main').getByRole('link', { name: 'Notes' }).click()
  })

  test('a double click submits once, and the keyboard still can after it', async ({ page }) => {
    await doubleClick(page.getByRole('button', { name: 'Save draft' }))
    await expect(page.getByRole('status', { name: 'Saves' })).toContainText('Saved 1 times')

    await page.keyboard.press('Enter')
    await expect(page.getByRole('status', { name: 'Saves' })).toContainText('Saved 2 times')
  })

  test('translated text follows, goes, and makes room', async ({ page }) => {
    for (const saves of [1, 2]) {
      await translate(page)
      await page.getByRole('button', { name: `Save draft ${saves}` }).click()
      await expect(page.getByRole('status', { name: 'Saves' })).toHaveText(`Kept. Saved ${saves} times`)
    }
  })

  test("an input that a library has put in a text's place stays", async ({ page }) => {
    const status = page.getByRole('status', { name: 'Saves' })
    await status.evaluate(({ childNodes }) =>
      [...childNodes].find((text) => text.textContent === '0')!.replaceWith(document.createElement('input')),
    )

    await page.getByRole('button', { name: 'Save draft 1' }).click()

    await expect(status).toContainText('Kept.')
    await expect(status.getByRole('textbox')).toBeVisible()
  })

  test('of two dialogs that mount together, the inner is on top and takes Escape', async ({ page }) => {
    await page.getByRole('button', { name: 'Open both' }).click()
    await expect(page.locator('[inert] dialog')).toHaveText('Outer')

    await page.keyboard.press('Escape')

    await expect(page.locator('dialog')).toHaveText('Outer')
    await expect(page.locator('[inert] dialog')).toHaveCount(0)
  })

  test('text that is still being composed is not written to the URL', async ({ page }) => {
    await page.clock.install()
    await page.getByRole('textbox', { name: 'Search' }).focus()
    await compose(page, 'きょう')
    await page.clock.runFor(1000)
    await page.keyboard.insertText('今日')

    await expect(page.getByRole('status', { name: 'Searches' })).toHaveText('今日')
  })

  test('a dialog keeps the focus from the page, and gives it back', async ({ page }) => {
    const edit = page.getByRole('button', { name: 'Edit' })
    await edit.click()
    await edit.focus()
    await expect(page.getByRole('combobox', { name: 'Colour' })).toBeFocused()

    await page.keyboard.press('Escape')
    await expect(edit).toBeFocused()
  })

  test('a portal in a dialog works, and takes the first Escape', async ({ page }) => {
    await page.getByRole('button', { name: 'Edit' }).click()
    const colour = page.getByRole('combobox', { name: 'Colour' })

    await colour.click()
    await page.getByRole('option', { name: 'Blue' }).click()
    await expect(colour).toHaveText('Blue')

    await colour.click()
    await expect(page.getByRole('option', { name: 'Blue' })).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(colour).toBeFocused()
  })

  test('a failure over a dialog is seen, heard, and can be dismissed', async ({ page }) => {
    await page.getByRole('button', { name: 'Edit' }).click()
    await page.getByRole('button', { name: 'Share' }).click()

    // Playwright's own roles would also find what is inert.
    const browser = await page.context().newCDPSession(page)
    const { nodes } = await browser.send('Accessibility.getFullAXTree')
    const heard = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value)
    expect(heard).toContain('Not shared')
    expect(heard).not.toContain('Main')

    await page.getByRole('button', { name: 'Dismiss' }).click()
    await expect(page.getByRole('alert')).toBeHidden()
    await expect(page.getByRole('dialog')).toBeFocused()
  })

  test("a leave guard's question outlasts the Back that it is about", async ({ page }) => {
    await page.getByRole('button', { name: 'Edit' }).click()
    await page.evaluate(() => history.back())
    await page.getByRole('button', { name: 'Cancel' }).click()
    await expect(page).toHaveURL(/notes$/)
    await expect(page.getByRole('combobox', { name: 'Colour' })).toBeFocused()

    await page.evaluate(() => history.back())
    await page.getByRole('button', { name: 'Leave' }).click()
    await page.getByRole('main').getByRole('link', { name: 'Leads' }).click()
    await expect(page).toHaveURL(/leads$/)
  })
})
