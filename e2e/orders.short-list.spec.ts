import { expect, test } from './support/fixtures.ts'

test('up to 50 orders are all in the page, and past that only those near the screen @remote', async ({
  page,
}) => {
  const orders = Array.from({ length: 51 }, (_, index) => ({
    id: index + 1,
    userId: 1,
    items: [{ id: 1, productId: 'tea', quantity: 1 }],
  }))
  let count = 50
  await page.route('**/api/orders', (route) => route.fulfill({ json: orders.slice(0, count) }))
  await page.goto('orders')
  await expect(page.getByRole('article')).toHaveCount(50)

  count = 51
  await page.getByRole('button', { name: 'Refresh' }).click()

  await expect(page.getByText('51 orders')).toBeVisible()
  await expect.poll(() => page.getByRole('article').count()).toBeLessThan(25)
})
