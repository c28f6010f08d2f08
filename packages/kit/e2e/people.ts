import type { Locator, Page } from '@playwright/test'

/** Two clicks at one spot, with the page drawn anew between them, as it is for a hand. */
export async function doubleClick(target: Locator): Promise<void> {
  const page = target.page()
  await target.click()
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
}

/** Swaps every text node for a `<font>`, as Chrome's translator does. */
export async function translate(page: Page): Promise<void> {
  await page.evaluate(() => {
    for (const node of [...document.querySelectorAll('body :not(font)')].flatMap((all) => [
      ...all.childNodes,
    ])) {
      if (!(node instanceof Text)) continue
      // oxlint-disable-next-line typescript/no-deprecated -- It is the element that Chrome uses.
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }))
    }
  })
}

/** Shows unfinished text in the box that has the focus, as an input method does. `keyboard.insertText` ends it. */
export async function compose(page: Page, text: string): Promise<void> {
  const browser = await page.context().newCDPSession(page)
  await browser.send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  })
}
