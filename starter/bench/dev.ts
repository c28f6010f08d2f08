import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { median } from '@clean-react-starter/kit/tools/bench/table.ts'
import type { Browser, Page } from '@playwright/test'
import { addressIn } from '../story/dev.ts'

export type DevTimes = Record<'start' | 'edit', number>

/** Starts the dev server, until the home page shows, and then edits a feature's heading several times. */
export async function timeDev(browser: Browser, project: string): Promise<DevTimes> {
  const page = await browser.newPage()
  const began = performance.now()
  const server = spawn(process.execPath, [resolve('node_modules/vite/bin/vite.js')], { cwd: project })
  try {
    const url = await addressIn(server.stdout)
    await page.goto(url)
    await shows(page, 'App')
    const start = performance.now() - began

    await page.goto(`${url}accounts`, { waitUntil: 'networkidle' })
    const edits = await timeEdits(page, join(project, 'src/features/accounts/views/accounts-page.tsx'))
    return { start, edit: median(edits) }
  } finally {
    await page.close()
    server.kill()
    await once(server, 'exit')
  }
}

async function timeEdits(page: Page, file: string): Promise<number[]> {
  const original = readFileSync(file, 'utf8')
  const times: number[] = []
  try {
    await shows(page, 'Accounts')
    for (const title of ['One', 'Two', 'Three', 'Four', 'Five']) {
      // The watcher takes writes that follow each other closely for one.
      await page.waitForTimeout(500)
      const began = performance.now()
      writeFileSync(file, original.replace("title={t('Accounts')}", `title={t('${title}')}`))
      await shows(page, title)
      times.push(performance.now() - began)
    }
  } finally {
    writeFileSync(file, original)
  }
  return times
}

async function shows(page: Page, heading: string): Promise<void> {
  await page.waitForFunction(`document.querySelector('h1')?.textContent === '${heading}'`)
}
