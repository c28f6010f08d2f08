import { createRequire } from 'node:module'
import { startEchoApi } from '@clean-react-starter/kit/e2e/echo-api.ts'
import { createApi } from '@clean-react-starter/kit/server/api.ts'
import { listen, listenWithNode } from '@clean-react-starter/kit/server/listen.ts'
import { expect, type Page } from '@playwright/test'
import { submitSignIn } from '../../e2e/support/sign-in.ts'
import { test } from './manual-project.ts'
import { button, field } from './story.ts'

// What the manual lets a team choose: settings of its own, where the API is, and languages.

const heading = (page: Page) => page.getByRole('heading', { level: 1 })

test("a setting of one's own comes from the build or config.json, and with neither the app stops", async ({
  page,
  serve,
  using,
}) => {
  const api = await using(listen(() => new Response(null, { status: 404 })))

  await page.goto(`${await serve('rest', api.url)}help`)
  await expect(heading(page)).toHaveText('Built')
  await page.goto(`${await serve('rest', api.url, { desk: 'Deployed' })}help`)
  await expect(heading(page)).toHaveText('Deployed')
  await page.goto(`${await serve('ours', api.url)}help`)
  await expect(page.getByRole('alert')).toContainText('"desk"')
})

test('preview sets no limit to an upload', async ({ request, serve, using }) => {
  const site = await serve('rest', (await using(startEchoApi())).url)

  const answer = await request.post(`${site}api/things`, { data: Buffer.alloc(27_000_000) })

  expect(await answer.json()).toMatchObject({ length: 27_000_000 })
})

test('the cookie reaches an API on another origin, and opens a route for any user', async ({
  page,
  serve,
  using,
}) => {
  const api = await using(listen((request) => routes.fetch(request)))
  const nothing = await using(listen(() => new Response(null, { status: 500 })))
  const site = await serve('rest', nothing.url, { apiUrl: `${api.url}/api` })
  const routes = await createApi({ allowedOrigin: new URL(site).origin })

  await page.goto(`${site}notes`)
  await expect(heading(page)).toHaveText('Sign in')
  await submitSignIn(page, 'member')
  await page.reload()

  await expect(heading(page)).toHaveText('Notes')
  await expect(page.getByRole('banner').getByText('Member')).toBeVisible()
})

test('json-server 0.17 keeps what the app writes', async ({ page, serve, using }) => {
  const jsonServer = createRequire(import.meta.url)('json-server')
  const router = jsonServer.router({ customers: [] })
  const server = jsonServer.create().use(jsonServer.rewriter({ '/api/*': '/$1' }), router)
  const site = await serve('rest', (await using(listenWithNode(server))).url)
  await page.goto(`${site}customers`)

  for (const [opener, name] of [
    ['New customer', 'Acme'],
    ['Edit Acme', 'Zenith'],
  ] as const) {
    await button(page, opener).click()
    await field(page, 'Name').fill(name)
    await button(page, 'Save').click()
    await expect(heading(page)).toHaveText(name)
  }

  expect(router.db.getState()).toEqual({ customers: [{ id: 1, name: 'Zenith' }] })
})

test.describe('in a browser that asks for French', () => {
  test.use({ locale: 'fr-FR' })

  test('the first language shows, with English for what it lacks, and a change asks the server again', async ({
    page,
    play,
  }) => {
    const { site, log } = await play('rest', ({ method, url }) => {
      if (method === 'POST') return Response.json({ detail: 'The desk is shut.' }, { status: 409 })
      const firms = ['Zenith', 'Ärzte', 'Bau'].map((name, id) => ({ id, name }))
      return url.pathname === '/api/customers' ? firms : undefined
    })
    const languagesAsked = () =>
      log.flatMap(({ url, headers }) =>
        url.pathname === '/api/customers' ? headers.get('Accept-Language') : [],
      )
    await page.addInitScript("localStorage.setItem('app:language:v1', 'it')")
    await page.goto(`${site}customers?sort=name`)
    await expect(heading(page)).toHaveText('Kunden')
    await expect(page.getByRole('table').getByRole('link')).toHaveText(['Ärzte', 'Bau', 'Zenith'])
    await expect(page.getByRole('searchbox')).toHaveAccessibleName('Search customers')

    await page.getByRole('banner').getByRole('combobox').selectOption('en')
    await expect(heading(page)).toHaveText('Customers')
    await expect.poll(languagesAsked).toEqual([expect.stringMatching(/^de/), expect.stringMatching(/^en/)])
    expect(await page.evaluate(() => localStorage.getItem('app:language:v1'))).toBe('en')

    await page.getByRole('banner').getByRole('combobox').selectOption('ar')
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl')
    const [bar, table] = await Promise.all(
      [page.getByRole('navigation').first(), page.getByRole('table')].map((part) => part.boundingBox()),
    )
    expect(bar!.x).toBeGreaterThan(table!.x)
    await expect(page.getByRole('link', { name: 'Zenith' })).toHaveCSS('direction', 'ltr')

    await page.reload()
    await expect(heading(page)).toHaveText('Kunden')
    // Its translation is marked as fuzzy.
    await button(page, 'New customer').click()
    await page.getByRole('dialog').getByRole('textbox').fill('Acme')
    await button(page, 'Speichern').click()
    await expect(page.getByRole('alert')).toHaveText('Der Schalter ist zu.')

    page.on('dialog', (question) => void question.accept())
    await page.route('**/language-*.json', (route) => route.abort())
    await page.reload()
    await expect(heading(page)).toHaveText('Customers')
    await expect(page.locator('html')).toHaveAttribute('lang', 'en')
  })
})
