import type { OrdersGateway } from '@/features/orders/gateways/orders.port'
import type { deleteOrder } from '@/features/orders/use-cases/delete-order'
import { expect, test } from './support/fixtures.ts'

test.describe('on the demo build', { tag: '@demo' }, () => {
  test('from the panel alone: make the next delete fail, watch the order come back, and read why', async ({
    page,
  }) => {
    await page.goto('orders')
    await page.getByRole('button', { name: 'Developer tools' }).click()
    await page.getByRole('tab', { name: 'Gateways' }).click()
    await page.getByLabel('Method').selectOption('orders.deleteOrder')
    await page.getByLabel('Error').selectOption('conflict')
    await page.getByRole('button', { name: 'Fail the next call' }).click()
    await page.getByLabel('Latency in ms').fill('1500')

    await page.getByRole('button', { name: 'Delete order 1001' }).click()
    await page.getByRole('button', { name: 'Delete', exact: true }).click()
    await expect(page.getByRole('article', { name: 'Order 1001' })).toBeHidden()
    await expect(page.getByRole('article', { name: 'Order 1001' })).toBeVisible()

    await page.getByRole('tab', { name: 'Timeline' }).click()
    await page.getByRole('button', { name: /^orders\.delete failed.*conflict/ }).click()
    await expect(page.getByRole('tabpanel')).toContainText(
      /orders\.pendingRemovals begins.*orders\.deleteOrder conflict.*orders\.pendingRemovals ends/,
    )
  })

  test('a run from the console updates the page, and the sample data can be reset', async ({ page, app }) => {
    await page.goto('orders')
    await app.run<typeof deleteOrder>('orders.delete', { orderId: '1001' })
    await expect(page.getByText('11 orders')).toBeVisible()

    await page.getByRole('button', { name: 'Developer tools' }).click()
    await page.getByRole('tab', { name: 'Gateways' }).click()
    await page.getByRole('button', { name: 'Reset sample data' }).click()

    await expect(page.getByText('12 orders')).toBeVisible()
  })

  test('an item comes back when it cannot be removed', async ({ page, app }) => {
    await page.goto('orders')
    await app.fail<OrdersGateway>('orders', 'removeItem', 'timeout')

    await page.getByRole('button', { name: 'Remove tea from order 1001' }).click()

    await expect(page.getByRole('alert')).toContainText('took too long')
    await expect(page.getByText('Total quantity: 87')).toBeVisible()
  })
})
