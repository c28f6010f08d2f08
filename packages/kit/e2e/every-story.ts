import { readFileSync } from 'node:fs'
import { violationsOn } from './axe.ts'
import { expect } from './fixtures.ts'
import { test } from './storybook.ts'

const index = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'))
const entries = Object.values<{ id: string; type: string }>(index.entries)

const looks = [
  { theme: 'light', brand: 'default', direction: 'ltr' },
  { theme: 'dark', brand: 'default', direction: 'rtl' },
  { theme: 'light', brand: 'orchard', direction: 'ltr' },
  { theme: 'dark', brand: 'orchard', direction: 'rtl' },
]

for (const { id } of entries.filter(({ type }) => type === 'story')) {
  test(`${id} renders, and passes axe in each theme and brand`, async ({ page }) => {
    await page.goto(`iframe.html?id=${id}`)
    // Dialogs and notices are drawn in the body.
    const drawn = '#storybook-root main > *, [data-slot="dialog"], [data-slot="toaster"] > *'
    await expect(page.locator(drawn).first()).toBeAttached()

    for (const globals of looks) {
      await page.evaluate(
        `__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', ${JSON.stringify({ globals })})`,
      )
      await expect(page.locator('html')).toHaveAttribute('dir', globals.direction)
      // A story is a part of a page, so it need not have the page's heading.
      expect(await violationsOn(page, ['page-has-heading-one']), JSON.stringify(globals)).toEqual([])
    }
  })
}

for (const { id } of entries.filter(({ type }) => type === 'docs')) {
  test(`${id} renders`, async ({ page }) => {
    await page.goto(`iframe.html?viewMode=docs&id=${id}`)
    await expect(page.locator('#storybook-docs h1')).toBeVisible()
  })
}
