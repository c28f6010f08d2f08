import type { Locator } from '@playwright/test'
import { expect } from '../../../e2e/support/fixtures.ts'
import { button, held, nextRequest, notices, test, title } from './desk.ts'

async function overlaps(one: Locator, other: Locator) {
  const [a, b] = [(await one.boundingBox())!, (await other.boundingBox())!]
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}

test.describe('the screen shows only what is known', { tag: '@remote' }, () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/))

  test('a deleted customer is called that, with no link', async ({ page, colleague }) => {
    await colleague.remove('customers/1')
    await page.goto('tickets')
    const row = page.getByRole('row', { name: title })

    await expect(row).toContainText('Deleted customer')
    await expect(row.getByRole('link')).toHaveText([title])
  })

  test('names that cannot be loaded say so once, and can be tried again', async ({ page }) => {
    await page.route('**/api/customers', (route) => route.fulfill({ status: 500 }), { times: 1 })
    await page.goto('tickets')
    await expect(page.getByRole('alert')).toContainText('Some names could not be loaded')
    await expect(page.getByRole('row', { name: title })).toContainText('Not loaded')

    await button(page, 'Try again').click()

    await expect(page.getByRole('row', { name: title })).toContainText('Harbour Books')
    await expect(page.getByRole('alert')).toBeHidden()
  })

  test('under a new filter, the old rows fade and their count goes', async ({ page }) => {
    await page.goto('tickets')
    await expect(page.getByRole('row', { name: title })).toContainText('Harbour Books')
    const { route } = await nextRequest(page, 'GET')
    await page.getByLabel('Filter by status').selectOption('closed')

    await expect(page.getByText('Loading…')).toBeVisible()
    await expect(page.getByText('30 tickets')).toBeHidden()
    await expect(page.locator('[aria-busy="true"]:has(table)')).toHaveCSS('opacity', '0.4')
    await (await route).continue()
    await expect(page.getByText(/^\d+ tickets$/)).toBeVisible()
  })

  test('the breadcrumb and a delete both lead back to the list as it was left', async ({ page }) => {
    const asLeft = /tickets\?q=e&sort=-title&page=2$/
    const open = () => page.getByRole('row').nth(1).getByRole('link').first().click()
    await page.goto('tickets?q=e&sort=-title&page=2')
    await open()
    await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link').click()
    await expect(page).toHaveURL(asLeft)

    await open()
    await page
      .getByRole('button', { name: /^Delete / })
      .filter({ hasText: 'Delete' })
      .click()
    await button(page, 'Delete').click()
    await expect(page).toHaveURL(asLeft)
  })

  test('a search finds a record by its number, and by its words in any order', async ({
    page,
    colleague,
  }) => {
    await colleague.change('visits/7', { number: 1042, secretary: 'The fire in the printer' })
    for (const q of ['1042', 'printer fire', '١٠٤٢']) {
      await page.goto(`visits?q=${q}`)
      await expect(page.getByRole('row').getByRole('link')).toHaveText(['1042'])
    }
  })

  test('Enter on the pager leaves the focus in sight', async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 500 })
    await page.goto('tickets')
    for (const [name, rows] of [
      ['Next page', 11],
      ['Previous page', 21],
    ] as const) {
      await button(page, name).press('Enter')
      await expect(page.getByRole('row')).toHaveCount(rows)
      await expect(button(page, name)).toBeFocused()
      await expect(button(page, name)).toBeInViewport()
    }
  })

  test('a failure is compact, hides nothing for good, and stays with its page', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 })
    await page.goto('tickets')
    await button(page, `Delete ${title}`).click()
    await (await held(page, 'DELETE', 'Delete')).fulfill({ status: 500 })
    const heading = (await page.getByText('The ticket was not deleted').boundingBox())!
    expect((await button(page, 'Dismiss').boundingBox())!.y).toBeLessThanOrEqual(heading.y)

    await expect(button(page, `Delete ${title}`)).toBeVisible()
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
    expect(await overlaps(page.getByRole('alert'), page.getByRole('navigation', { name: 'Pages' }))).toBe(
      false,
    )

    await page.getByRole('link', { name: title }).click()
    await expect(notices(page)).toBeEmpty()
  })

  test("a picker's list fits a small dialog", async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 480 })
    await page.goto('tickets')
    await button(page, 'New ticket').click()
    await page.getByRole('dialog').getByLabel('Customer').click()
    await expect(page.getByRole('listbox')).toBeInViewport({ ratio: 1 })
  })
})

test("the developer tools' button covers no control", { tag: '@demo' }, async ({ page }) => {
  await page.goto('tickets')
  for (const width of [320, 1280]) {
    await page.setViewportSize({ width, height: 640 })
    const table = (await page.getByRole('group', { name: 'Tickets' }).boundingBox())!
    expect((await button(page, 'Developer tools').boundingBox())!.x).toBeGreaterThanOrEqual(
      table.x + table.width,
    )
  }
})
