import { startProvider, clientId } from '@clean-react-starter/kit/server/oidc/provider.ts'
import { expect, type Page } from '@playwright/test'
import { submitSignIn } from '../../e2e/support/sign-in.ts'
import { linesOf, test } from './manual-project.ts'
import { button } from './story.ts'

// What the manual has a team add to its app: routes with access, a provider, a style and a tracker.

const heading = (page: Page) => page.getByRole('heading', { level: 1 })
const nav = (page: Page) => page.getByRole('navigation', { name: 'Main' })

test("routes and their entries follow the provider's claims, on a style of one's own", async ({
  page,
  play,
  using,
}) => {
  const invoices = [1, 2].map((id) => ({
    id,
    number: `INV-${id}`,
    amount: '1',
    paid: true,
    customer: id,
    tags: [],
  }))
  const { url: oidcIssuer } = await using(startProvider())
  const { site, log } = await play(
    'ours',
    ({ url }) => {
      const isInvoices = url.pathname === '/api/invoices/'
      const results = isInvoices ? invoices : [1, 2].map((id) => ({ id, name: `Firm ${id}` }))
      return { count: 2, next: null, results }
    },
    { oidcIssuer, oidcClientId: clientId, desk: 'Help' },
  )
  // The example provider has no such claims, so they are put into its access token, which this server ignores.
  let claims = {}
  await page.route(`${oidcIssuer}/token`, async (route) => {
    const response = await route.fetch()
    const access_token = `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.none`
    await route.fulfill({ response, json: { ...(await response.json()), access_token } })
  })
  await page.clock.setSystemTime(Date.now() + 14.5 * 60_000)
  await page.goto(`${site}help?q=1e3&tag=a&tag=b&one[]=c`)
  await expect(heading(page)).toHaveText('Help')
  await expect(page.getByText('{"q":"1e3","tag":["a","b"],"one":["c"]}')).toBeVisible()

  await page.goto(`${site}audit/log`)
  const [asked] = await Promise.all([page.waitForRequest(/code_challenge=/), submitSignIn(page, 'admin')])
  expect(Object.fromEntries(new URL(asked.url()).searchParams)).toMatchObject({
    scope: 'openid',
    audience: 'desk',
  })
  await expect(heading(page)).toHaveText('Not allowed')
  await expect(nav(page).getByRole('link', { name: 'Notes' })).toBeVisible()
  await expect(nav(page).getByRole('link', { name: /Audit|Drafts/ })).toHaveCount(0)
  await page.goto(`${site}drafts`)
  await expect(heading(page)).toHaveText('Not allowed')

  for (claims of [{ realm_access: { roles: ['admin'] } }, { permissions: ['invoices.approve'] }]) {
    // With no tab that holds the tokens, one click is enough while the provider knows the user.
    await page.evaluate(() => sessionStorage.clear())
    await page.goto(`${site}audit/log`)
    await button(page, 'Sign in').click()
    await expect(heading(page)).toHaveText('Log')
  }
  await expect(nav(page).getByRole('link')).toHaveText(
    'Notes Customers Drafts Invoices Keys Makers Tools Help Audit'.split(' '),
  )
  await expect(nav(page).getByRole('list', { name: 'Desk' }).getByRole('link')).toHaveText(['Help', 'Audit'])
  await expect(nav(page).getByRole('link', { name: 'Notes' }).locator('svg')).toBeVisible()
  await expect(nav(page).getByRole('link', { name: 'Drafts' }).locator('[data-letter="D"]')).toBeVisible()
  await nav(page).getByRole('link', { name: 'Drafts' }).click()
  await expect(heading(page)).toHaveText('Drafts')

  await page.goto(`${site}invoices?paid=true`)
  await expect(page.getByRole('link', { name: /^Firm/ })).toHaveCount(2)
  expect(linesOf(log, 'GET')).toEqual([
    'GET /api/invoices/?paid=true&offset=0&limit=20',
    'GET /api/customers/?id__in=1,2&offset=0&limit=100',
  ])
})

test("a tracker hears of a bug, a view that throws and the server's faults, but not of a refusal", async ({
  page,
  play,
}) => {
  const answers = [{ status: 403 }, { status: 500 }, { status: 408 }, { status: 200 }]
  const user = { id: 1, name: 'Ada', email: 'ada@example.com', role: 'member' }
  const { site } = await play('rest', () => ({ user }))
  await page.route('**/api/customers', (route) => route.fulfill({ body: '{', ...answers.shift() }))
  const tracked: string[] = []
  page.on('console', (message) => message.text().startsWith('Tracked') && tracked.push(message.text()))

  await page.goto(`${site}approve`)
  await expect(page.getByRole('alert')).toContainText('You are not allowed')
  user.role = 'admin'
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('Something went wrong')

  await page.goto(`${site}broken`)
  await expect(page.getByRole('alert')).toContainText('A broken view')
  await nav(page).getByRole('link', { name: 'Customers' }).press('Enter')
  for (const cause of ['not allowed', 'error 500', 'took too long']) {
    await expect(page.getByRole('alert')).toContainText(cause)
    await button(page, 'Try again').click()
  }

  await expect
    .poll(() => tracked)
    .toEqual([
      'Tracked approve unexpected',
      'Tracked view unexpected',
      ...['server', 'timeout', 'bad-response'].map((kind) => `Tracked customers.get ${kind}`),
    ])
})
