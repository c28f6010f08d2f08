import { compose, doubleClick, translate } from '@clean-react-starter/kit/e2e/people.ts'
import { expect, test } from './support/fixtures.ts'

const orders = Array.from({ length: 200 }, (_, index) => ({
  id: index + 1,
  userId: 1,
  // Items of one width, so that each slides exactly into the place of the last.
  items: [1, 2, 3].map((id) => ({ id, productId: `tea ${id}`, quantity: 1 })),
}))

test.describe('with 200 orders', { tag: '@remote' }, () => {
  test.beforeEach(async ({ page }) => {
    await page.route('**/api/orders', (route) => route.fulfill({ json: orders }))
    // Never answered, so that every change stays as it was first shown.
    await page.route('**/api/orders/*', () => {})
    await page.goto('.')
    await page.getByRole('main').getByRole('link', { name: 'Orders' }).click()
    await expect(page.getByText('200 orders')).toBeVisible()
  })

  test('a double click removes one item, and a deliberate click the next', async ({ page }) => {
    await doubleClick(page.getByRole('button', { name: 'Remove tea 1 from order 1', exact: true }))
    await expect(page.getByText('Total quantity: 599')).toBeVisible()

    await page.mouse.down()
    await page.mouse.up()
    await expect(page.getByText('Total quantity: 598')).toBeVisible()
  })

  test('a double click on Delete reaches nothing under the question', async ({ page }) => {
    await page.getByRole('button', { name: 'Delete order 1', exact: true }).click()
    await page.getByRole('main').evaluate((main) => main.addEventListener('click', () => main.remove()))

    await doubleClick(page.getByRole('button', { name: 'Delete', exact: true }))

    await expect(page.getByText('199 orders')).toBeVisible()
  })

  test('Back cancels a question', async ({ page }) => {
    await page.getByRole('button', { name: 'Delete order 1', exact: true }).click()
    await page.goBack()
    await expect(page.getByRole('alertdialog')).toBeHidden()
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused()

    await page.goForward()
    await expect(page.getByText('200 orders')).toBeVisible()
  })

  test('only the finished text of an input method filters', async ({ page }) => {
    await page.getByRole('searchbox').focus()
    await compose(page, 'きょう')
    await expect(page.getByRole('searchbox')).toHaveValue('きょう')
    await expect(page.getByText('200 orders')).toBeVisible()

    await page.keyboard.insertText('今日')
    await expect(page.getByRole('searchbox')).toHaveValue('今日')
    await expect(page.getByText('0 orders', { exact: true })).toBeVisible()
  })

  test('a translated button with an icon follows', async ({ page }) => {
    await translate(page)
    await page.getByRole('button', { name: 'Sort: ascending' }).click()
    await expect(page.getByRole('button', { name: 'Sort: descending' })).toBeVisible()
  })

  test('paper gets every row, in light colours, with no navigation or buttons', async ({ page }) => {
    await page.getByRole('radio', { name: 'Dark' }).check()
    const rows = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'))
      const { length } = document.querySelectorAll('article')
      dispatchEvent(new Event('afterprint'))
      return length
    })
    expect(rows).toBe(200)
    expect(await page.getByRole('article').count()).toBeLessThan(20)

    await page.emulateMedia({ media: 'print' })
    await expect(page.getByRole('article')).toHaveCount(200)
    await expect(page.getByRole('button').or(page.getByRole('navigation'))).toHaveCount(0)
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'light')
  })

  test.describe('on a touch screen', () => {
    test.use({ hasTouch: true })

    test('a double tap removes one item, even if the browser does not count taps', async ({ page }) => {
      const button = page.getByRole('button', { name: 'Remove tea 1 from order 1', exact: true })
      const { x, y } = (await button.boundingBox())!
      const browser = await page.context().newCDPSession(page)
      const start = Date.now() / 1000
      for (const timestamp of [start, start + 0.12]) {
        for (const type of ['mousePressed', 'mouseReleased'] as const) {
          const tap = { type, timestamp, x: x + 16, y: y + 16, button: 'left', clickCount: 1 } as const
          await browser.send('Input.dispatchMouseEvent', tap)
        }
        await expect(button).toBeHidden()
      }
      await expect(page.getByText('Total quantity: 599')).toBeVisible()
    })
  })
})
