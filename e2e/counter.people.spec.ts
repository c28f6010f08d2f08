import { doubleClick } from '@clean-react-starter/kit/e2e/people.ts'
import { expect, test } from './support/fixtures.ts'

test('two quick clicks on Increment count twice', async ({ page }) => {
  await page.goto('counter')
  await expect(page.getByRole('status', { name: 'Count' })).toHaveText('5')

  await doubleClick(page.getByRole('button', { name: 'Increment' }))

  await expect(page.getByRole('status', { name: 'Count' })).toHaveText('7')
})
