import { heapOf, openPage } from '@clean-react-starter/kit/tools/bench/page.ts'
import type { Browser, Page } from '@playwright/test'

/** Times are in ms. That of a delete or a keystroke is the mean of several. */
export type Visit = Record<'paint' | 'deletion' | 'keystroke' | 'heap' | 'elements', number>

const mean = (times: readonly number[]): number => times.reduce((sum, time) => sum + time) / times.length

/** From the navigation to the paint of the first rows. */
export async function openOrders(page: Page, site: string): Promise<number> {
  await page.addInitScript(
    `window.firstPaint = probes.until(() => probes.find('article')).then(probes.nextPaint)`,
  )
  await page.goto(`${site}orders`)
  return page.evaluate<number>('firstPaint')
}

/** Opens the orders page in a new tab, deletes three orders near the top, types a word and takes it back. */
export async function visitOrders(browser: Browser, site: string, slowdown: number): Promise<Visit> {
  const page = await openPage(browser, { slowdown })
  const paint = await openOrders(page, site)
  const elements = await page.evaluate<number>(`document.querySelectorAll('*').length`)
  const heap = await heapOf(page)

  const deletions: number[] = []
  for (const id of [1, 2, 3]) {
    const button = `[aria-label="Delete order ${id}"]`
    await page.evaluate(`probes.find('${button}').focus(); probes.click('${button}')`)
    await animationsEnd(page, 'dialog')
    deletions.push(
      await page.evaluate<number>(
        `probes.time(() => probes.click('dialog button:last-child'), () => !probes.find('${button}'))`,
      ),
    )
    await animationsEnd(page, '[data-slot=toaster] p')
  }

  const keystrokes: number[] = []
  for (const text of ['t', 'te', 'tea', 'te', 't', '']) {
    keystrokes.push(
      await page.evaluate<number>(`probes.time(() => probes.type('[type=search]', '${text}'), () => true)`),
    )
  }
  await page.close()
  return { paint, elements, heap, deletion: mean(deletions), keystroke: mean(keystrokes) }
}

async function animationsEnd(page: Page, selector: string): Promise<void> {
  await page.evaluate(`probes.until(() => probes.find('${selector}')).then(probes.nextPaint)`)
  await page.evaluate('Promise.allSettled(document.getAnimations().map(({ finished }) => finished))')
}
