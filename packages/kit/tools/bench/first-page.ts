import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import type { Browser } from '@playwright/test'
import * as v from 'valibot'

/** `firstPageBudgetKb` in package.json. */
export const budgetKb = v.parse(
  v.object({ firstPageBudgetKb: v.number() }),
  JSON.parse(readFileSync('package.json', 'utf8')),
).firstPageBudgetKb

export const gzippedKb = (code: string): number => gzipSync(code).length / 1000

/** The code of every script that a page loads, by URL, including what it fetches once it is idle. */
export async function scriptsOf(browser: Browser, url: string): Promise<Map<string, string>> {
  const page = await browser.newPage()
  const scripts: Promise<[string, string]>[] = []
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) {
      scripts.push(response.text().then((code) => [response.url(), code]))
    }
  })
  await page.goto(url, { waitUntil: 'networkidle' })
  await page.evaluate('new Promise(requestIdleCallback)')
  const found = new Map(await Promise.all(scripts))
  await page.close()
  return found
}

export function weightOf(scripts: Map<string, string>): number {
  return [...scripts.values()].reduce((sum, code) => sum + gzippedKb(code), 0)
}
