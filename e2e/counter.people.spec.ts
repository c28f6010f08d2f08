import { expect, test } from './support/fixtures.ts'
import { doubleClick } from './support/people.ts'

test('two quick clicks on Increment count twice', async ({ page }) => {
  await page.goto('counter')
  await expect(page.getByRole('status', { name: 'Count' })).toHaveText('5')

  await doubleClick(page.getByRole('button', { name: 'Increment' }))

  await expect(page.getByRole('status', { name: 'Count' })).toHaveText('7')
})
