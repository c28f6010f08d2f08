import { createApi } from '@clean-react-starter/kit/server/api.ts'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
import { type Build, serveApp } from '@clean-react-starter/kit/tools/test/built-app.ts'
import { test as base, expect } from '@playwright/test'
import { type Browser, launch } from 'puppeteer-core'
import { buildFolder } from '../../e2e/support/fixtures.ts'
import { type Tab, tabFor } from './tab.ts'

interface TestFixtures {
  readonly build: Build
  /** The address of this test's own site, on its own example API. */
  readonly site: string
  /** A tab with no cookies and no storage. An error in its console fails the test. */
  readonly tab: Tab
}

// With no name lookup and no proxy, Firefox's own services reach no host. The app is at a numeric address.
const loopbackOnly = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
}

export const test = base.extend<TestFixtures, { readonly firefox: Browser }>({
  firefox: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, provide) => {
      const firefox = await launch({
        browser: 'firefox',
        executablePath: process.env.FOUND_FIREFOX,
        extraPrefsFirefox: { ...loopbackOnly, 'intl.accept_languages': 'en-US' },
        defaultViewport: { width: 1280, height: 720 },
        timeout: 120_000,
      })
      await provide(firefox)
      await firefox.close()
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  build: ['remote', { option: true }],

  async site({ build }, provide) {
    const api = await listen((await createApi()).fetch)
    const site = await serveApp(buildFolder(build), api.url)
    await provide(site.url)
    await Promise.all([site.close(), api.close()])
  },

  async tab({ firefox, site }, provide, info) {
    const context = await firefox.createBrowserContext()
    const page = await context.newPage()
    page.setDefaultTimeout(60_000)
    const problems: string[] = []
    page.on('console', (message) => {
      if (message.type() === 'error') problems.push(message.text())
    })
    page.on('pageerror', (error) => problems.push(String(error)))
    page.on('request', (request) => {
      const url = request.url()
      if (url.startsWith('http') && !url.startsWith(site)) problems.push(`A request left the site: ${url}`)
    })

    await provide(tabFor(page, site))

    if (info.status !== info.expectedStatus) {
      await info.attach('screenshot', {
        body: Buffer.from(await page.screenshot()),
        contentType: 'image/png',
      })
    }
    await context.close()
    expect(problems).toEqual([])
  },
})

export { expect }
