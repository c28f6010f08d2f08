import type { Route } from '@playwright/test'
import { expect, test } from '../../../e2e/support/fixtures.ts'

// Runs in a project that has followed guides/tutorial.md.

test('the tally takes its answers in order, and survives a reload @remote', async ({ page }) => {
  const count = page.getByRole('status', { name: 'Count' })
  const writes: Route[] = []
  await page.route('**/api/tally', (route) =>
    route.request().method() === 'POST' ? writes.push(route) : route.fallback(),
  )
  await page.goto('tally')
  await expect(count).toHaveText('10')

  await page.getByRole('button', { name: 'Add one' }).press('Enter')
  await page.getByRole('button', { name: 'Add one' }).press('Enter')
  for (const turn of [1, 2]) {
    await expect.poll(() => writes).toHaveLength(turn)
    await writes.at(-1)!.fallback()
    await expect(count).toHaveText(String(10 + turn))
  }

  await page.reload()
  await expect(count).toHaveText('12')
})
