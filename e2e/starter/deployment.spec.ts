import { readdirSync, readFileSync, statSync } from 'node:fs'
import { isPlain } from '@clean-react-starter/kit/e2e/setup.ts'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
import { serveApp } from '@clean-react-starter/kit/tools/test/built-app.ts'
import type { Page } from '@playwright/test'
import { buildFolder, expect, test } from '../support/fixtures.ts'

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name}`)
    .filter((file) => statSync(file).isFile())

test('the remote build holds no demo code, by a check that finds it in the demo build', ({
  build,
  setup,
  nginxPath,
}) => {
  const folder = buildFolder(build, nginxPath) + (isPlain(setup) ? '' : '-own')
  const served = filesIn(folder)
    .map((file) => readFileSync(file, 'utf8'))
    .join()
  const sources = filesIn(`${folder}-maps`)
    .flatMap((file) => JSON.parse(readFileSync(file, 'utf8')).sources)
    .join()

  const found = {
    inMemoryGateways: /\.in-memory\.ts/.test(sources) || served.includes('.inMemory'),
    sampleData: /(\.sample|demo-accounts)\.ts/.test(sources),
    developerTools: sources.includes('/devtools/') || /Developer tools|data-devtools/.test(served),
    demoPassword: served.includes('demo-password'),
  }

  expect(found).toEqual(Object.fromEntries(Object.keys(found).map((kind) => [kind, build === 'demo'])))
  expect(served).not.toMatch(/sourceMappingURL|"sourcesContent"/)
})

for (const [fault, answer] of [
  ['is missing', { status: 404 }],
  ['is too new for the browser', { contentType: 'text/javascript', body: 'syntax of the future' }],
] as const) {
  test(`when the first script ${fault}, the page says so and can try again @remote`, async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/404/, /Unexpected token/)
    await page.route('**/assets/index-*.js', (route) => route.fulfill(answer))

    await page.goto('.')
    await expect(page.getByRole('alert')).toContainText('could not be loaded')

    await page.unrouteAll()
    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
    await expect(page.getByRole('radiogroup', { name: 'Theme' })).toBeVisible()
  })
}

test.describe("when a route's code cannot be fetched", { tag: ['@remote', '@public'] }, () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/, /could not be fetched/))

  async function openHome(page: Page) {
    await page.goto('.')
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
    const loads: string[] = []
    page.on('load', () => loads.push(page.url()))
    return loads
  }

  test('and stays missing, there is one reload and then an error page', async ({ page }) => {
    const loads = await openHome(page)
    await page.route('**/assets/sign-in-*.js', (route) => route.fulfill({ status: 404 }))

    await page.getByRole('link', { name: 'Sign in' }).click()

    await expect(page.getByRole('alert')).toContainText('could not be fetched')
    expect(loads).toEqual([expect.stringMatching(/sign-in$/)])
    await page.unrouteAll()
    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(page.getByLabel('Email')).toBeVisible()
  })

  test('offline, the app stays, says so, and recovers by itself', async ({ page, context }) => {
    const loads = await openHome(page)
    await context.setOffline(true)

    await page.getByRole('link', { name: 'Sign in' }).click()
    await expect(page.getByRole('alert')).toContainText('offline')
    expect(loads).toEqual([])

    await context.setOffline(false)
    await expect(page.getByLabel('Email')).toBeVisible()
  })
})

test(
  'a failure in the minified build is logged under its real name',
  { tag: ['@remote', '@public'] },
  async ({ page, allowErrors }) => {
    allowErrors(/500/)
    await page.route('**/api/session', (route) => route.fulfill({ status: 500 }))
    const [message] = await Promise.all([
      page.waitForEvent('console', (line) => line.text().includes('failed')),
      page.goto('.'),
    ])
    expect(message.text()).toMatch(/^auth\.restore failed/)
  },
)

test(
  "a read asks the server, and not the browser's cache",
  { tag: ['@remote', '@public'] },
  async ({ browser }) => {
    let name = 'Before'
    const api = await listen(() =>
      Response.json(
        { user: { id: 1, name, email: 'a@example.com', role: 'member' } },
        { headers: { 'Last-Modified': new Date(0).toUTCString() } },
      ),
    )
    const site = await serveApp(buildFolder('remote'), api.url)
    // The usual page has its requests intercepted, which switches the cache off.
    const page = await browser.newPage()
    await page.goto(site.url)
    await expect(page.getByText('Before', { exact: true })).toBeVisible()

    name = 'After'
    await page.goto(`${site.url}?again`)

    await expect(page.getByText('After', { exact: true })).toBeVisible()
    await Promise.all([page.close(), site.close(), api.close()])
  },
)
