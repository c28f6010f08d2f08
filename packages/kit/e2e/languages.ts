import type { Page } from '@playwright/test'
import { catalogueCodes, pseudoCode } from '../tools/languages/codes.ts'

/** The languages that have a catalogue. */
export const translated = catalogueCodes()

/** What the tests' builds offer. An app in English alone is tested as it ships. */
export const testLanguages = translated.length > 0 ? ['en', ...translated, pseudoCode] : ['en']

/** Gathers every text that the API sends to the page. That is the users' data, and nobody translates it. */
export async function watchData(page: Page): Promise<Set<string>> {
  const data = new Set<string>()
  await page.route('**/api/**', async (route) => {
    const response = await route.fetch()
    if (response.headers()['content-type']?.includes('json')) {
      JSON.parse((await response.text()) || 'null', (_key, value) => {
        if (typeof value === 'string') data.add(value.trim())
        return value
      })
    }
    await route.fulfill({ response })
  })
  return data
}

/** What a user reads or hears on the page, but for what is inside `translate="no"` or `<code>`. */
export function textsOn(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const texts = [document.title.split(' · ')[0] ?? '']
    for (const element of document.body.querySelectorAll('*')) {
      if (element.closest('[translate="no"], code, script, style, noscript')) continue
      const own = [...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data)
      const named = ['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name))
      texts.push(own.join(''), ...named.map((text) => text ?? ''))
    }
    return [...new Set(texts.map((text) => text.trim()))].filter(Boolean)
  })
}

const dateWords = /\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*(?= \d)|(?<=\d\s)[AP]M\b/g

/** In the pseudo-language, the texts with a letter that is neither between its marks, nor data, nor in a date. */
export async function unmarkedOn(page: Page, data: ReadonlySet<string>): Promise<string[]> {
  const longestFirst = [...data].toSorted((a, b) => b.length - a.length)
  const rest = (text: string): string =>
    longestFirst.reduce(
      (left, known) => left.replaceAll(known, ''),
      withoutMarked(text).replaceAll(dateWords, ''),
    )
  return (await textsOn(page)).filter((text) => /\p{L}/u.test(rest(text)))
}

function withoutMarked(text: string): string {
  const shorter = text.replaceAll(/⟦[^⟦⟧]*⟧/g, '')
  return shorter === text ? text : withoutMarked(shorter)
}

/** What is wider than the page, and the marked texts that stick out of a box which does not end them in "…". */
export function overflowOn(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement
    const found = scrollWidth > clientWidth ? [`The page, by ${scrollWidth - clientWidth} px`] : []

    for (const element of document.body.querySelectorAll('*')) {
      const text = [...element.childNodes].find((node) => node instanceof Text && node.data.includes('⟦'))
      if (!text || element.clientWidth === 1 || getComputedStyle(element).textOverflow === 'ellipsis') {
        continue
      }
      const range = document.createRange()
      range.selectNode(text)
      const inner = range.getBoundingClientRect()
      const box = (
        element.closest('button, [data-slot="button"], [data-slot="badge"]') ?? element
      ).getBoundingClientRect()
      // A font's letters may be a little taller than their line.
      const isOut =
        Math.max(box.left - inner.left, inner.right - box.right) > 1 ||
        Math.max(box.top - inner.top, inner.bottom - box.bottom) > 3
      if (inner.width > 0 && isOut) found.push(text.textContent ?? '')
    }
    return found
  })
}
