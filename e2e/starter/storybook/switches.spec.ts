import { test } from '@clean-react-starter/kit/e2e/storybook.ts'
import { expect } from '@playwright/test'

test('the second brand changes colour, radius and type', async ({ page }) => {
  const look = async (brand: string) => {
    await page.goto(`iframe.html?id=components-button--default&globals=brand:${brand}`)
    return page.getByRole('button', { name: 'Save changes' }).evaluate((button) => {
      const { backgroundColor, borderRadius, fontFamily } = getComputedStyle(button)
      return [backgroundColor, borderRadius, fontFamily]
    })
  }
  const [usual, orchard] = [await look('default'), await look('orchard')]
  expect(orchard.filter((value) => usual.includes(value))).toEqual([])
})

test('the language switch translates the parts', async ({ page }) => {
  await page.goto('iframe.html?id=components-pagination--middle&globals=language:en-XA')
  await expect(page.getByRole('navigation')).toContainText('⟦')
  await expect(page.locator('html')).toHaveAttribute('lang', 'en-XA')
})
