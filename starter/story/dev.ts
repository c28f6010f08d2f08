import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { launchOptions } from '@clean-react-starter/kit/tools/test/browser.ts'
import { chromium, expect as usualExpect } from '@playwright/test'

const expect = usualExpect.configure({ timeout: 60_000 })

/** The address that a Vite server prints. */
export function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  return new Promise((found, reject) => {
    output.on('end', () => reject(new Error('The dev server stopped before it had an address.')))
    output.on('data', (text) => {
      const [url] = /http:\/\/localhost:\d+\//.exec(stripVTControlCharacters(String(text))) ?? []
      if (url) found(url)
    })
  })
}

/**
 * Uses a project's invoices and its developer panel under `dev`, which loads the kit in another way than a build does.
 * `editKit` renames the panel's button to "Our tools".
 */
export async function expectDevToWork(project: string, editKit?: () => void): Promise<void> {
  const kit = join(project, 'node_modules/@clean-react-starter/kit')
  const command = join(kit, JSON.parse(readFileSync(join(kit, 'package.json'), 'utf8')).bin.kit)
  const server = spawn(process.execPath, [command, 'dev'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [address, ended] = [addressIn(server.stdout), once(server, 'exit')]
  const browser = await chromium.launch(launchOptions())
  try {
    const page = await browser.newPage()
    const problems: string[] = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))

    await page.goto(`${await address}invoices`, { timeout: 60_000 })
    await page.getByRole('button', { name: 'New invoice' }).click({ timeout: 60_000 })
    // A package that Vite discovers late costs a reload, and what was typed with it.
    page.on('load', () => problems.push('The page has reloaded.'))
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Developer tools' }).click()
    await expect(page.getByRole('list', { name: 'Calls' })).toContainText('invoices.get')
    // Only the kit has this class, so Tailwind must have read it there.
    await expect(page.getByRole('button', { name: 'Developer tools' })).toHaveCSS('border-right-width', '0px')
    expect(await page.evaluate('app.run("invoices.get", {})')).toMatchObject({ status: 'done' })
    expect(problems).toEqual([])

    editKit?.()
    if (editKit) await expect(page.getByRole('button', { name: 'Our tools' })).toBeVisible()
  } finally {
    await browser.close()
    server.kill()
    await ended
  }
}
