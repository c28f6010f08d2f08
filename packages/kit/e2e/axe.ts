import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, type Page } from '@playwright/test'
import type axe from 'axe-core'

const axeScript = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** What axe finds with all its default rules, a line for each element. */
export async function violationsOn(page: Page, except: readonly string[] = []): Promise<string[]> {
  if (await page.evaluate('!window.axe')) await page.evaluate(axeScript)
  // Colours that are still fading in would be measured half way.
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish()
    }
  })

  const rules = Object.fromEntries(except.map((id) => [id, { enabled: false }]))
  const found = await page.evaluate<axe.Result[]>(
    `axe.run(${JSON.stringify({ rules, resultTypes: ['violations'] })}).then((result) => result.violations)`,
  )
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  )
}

/** Expects no violation and no sideways scroll, in both themes, at 1280 and 320 px. */
export async function expectAccessible(
  page: Page,
  themes: readonly ('light' | 'dark')[] = ['light', 'dark'],
): Promise<void> {
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme })
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme)
    for (const width of [1280, 320]) {
      await page.setViewportSize({ width, height: 720 })
      const overflow = await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)
      expect({ overflow, violations: await violationsOn(page) }, `${colorScheme}, ${width} px`).toEqual({
        overflow: 0,
        violations: [],
      })
    }
  }
}
