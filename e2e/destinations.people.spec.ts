import { doubleClick, translate } from '@clean-react-starter/kit/e2e/people.ts'
import { expect, test } from './support/fixtures.ts'

test('two quick clicks on "Next page" count twice, also on a translated page @remote', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 1600 })
  await page.goto('destinations')
  await expect(page.getByText(/^Page 1 of/)).toBeVisible()
  await translate(page)

  await doubleClick(page.getByRole('button', { name: 'Next page' }))

  await expect(page.getByText(/^Page 3 of/)).toBeVisible()
})
