import type { Page, Request } from '@playwright/test'
import { expect, test } from '../../../e2e/support/fixtures.ts'

// reference/gateways.md, on what is sent and what is read. Runs in a project that has followed guides/help-desk.md.

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const field = (page: Page, label: string) => page.getByRole('dialog').getByLabel(label, { exact: true })

test.describe('the HTTP client', { tag: '@remote' }, () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/))

  test('tries a read twice more after a passing failure, and no more often', async ({ page }) => {
    let failures: (number | 'lost')[] = ['lost', 429]
    await page.route('**/api/customers', (route) => {
      const status = failures.shift()
      if (status === 'lost') return route.abort()
      return status ? route.fulfill({ status, headers: { 'Retry-After': '0' } }) : route.fallback()
    })
    await page.goto('customers')
    await expect(page.getByText('30 customers')).toBeVisible()

    failures = [502, 503, 504, 500]
    await page.reload()

    await expect(page.getByRole('alert')).toContainText('not available right now (error 504)')
    expect(failures).toEqual([500])
  })

  test('waits as long as Retry-After says, unless that would pass the time limit', async ({ page }) => {
    const waits = ['1', '60']
    const askedAt: number[] = []
    await page.route('**/api/customers', (route) => {
      askedAt.push(Date.now())
      return route.fulfill({ status: 429, headers: { 'Retry-After': waits.shift() ?? '0' } })
    })

    await page.goto('customers')

    await expect(page.getByRole('alert')).toContainText('Too many attempts')
    expect(askedAt).toHaveLength(2)
    expect(askedAt[1]! - askedAt[0]!).toBeGreaterThanOrEqual(990)
  })

  test('sends a write once, and takes a redirect for a success only if it ends at the new record', async ({
    page,
  }) => {
    const answers = [
      { status: 503, headers: { 'Retry-After': '0' } },
      { status: 302, headers: { Location: '/api/customers?again' } },
      { status: 302, headers: { Location: '/api/customers/2' } },
    ]
    await page.route('**/api/customers', (route) =>
      route.request().method() === 'POST' ? route.fulfill(answers.shift()) : route.fallback(),
    )
    await page.goto('customers')
    await button(page, 'New customer').click()
    await field(page, 'Name').fill('Juniper Dental')
    await field(page, 'Email').fill('hello@example.com')

    await page.keyboard.press('Enter')
    await expect(page.getByRole('alert')).toContainText('error 503')
    expect(answers).toHaveLength(2)

    await page.keyboard.press('Enter')
    await expect(page.getByRole('alert')).toContainText(/redirected POST .* probably not carried out/)

    await page.keyboard.press('Enter')
    await button(page, 'Send again').click()
    await expect(page).toHaveURL(/customers\/2$/)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Juniper Dental')
  })

  test('keeps an id in one piece, changes no digit, and sends only a strong ETag back', async ({ page }) => {
    const body = `{"id":"a/b#c","name":12345678901234567891,"email":"a@example.com","debt":0.12345678901234567891}`
    const tags = { ETag: '"strong"' }
    const writes: Request[] = []
    await page.route('**/api/customers', (route) => route.fulfill({ body: `[${body}]` }))
    await page.route('**/api/customers/a%2Fb%23c', (route) => {
      if (route.request().method() === 'PUT') writes.push(route.request())
      return route.fulfill({ body, headers: tags })
    })
    await page.goto('customers')
    await page.getByRole('link', { name: '12345678901234567891' }).click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('12345678901234567891')

    for (const phone of ['1', '2']) {
      await button(page, 'Edit 12345678901234567891').click()
      await field(page, 'Phone').fill(phone)
      await button(page, 'Save').click()
      await expect(page.getByRole('dialog')).toBeHidden()
      tags.ETag = 'W/"weak"'
    }

    expect(writes.map((write) => [write.postData(), write.headers()['if-match']])).toEqual([
      [body.replace(/}$/, ',"phone":"1"}'), '"strong"'],
      [body.replace(/}$/, ',"phone":"2"}'), undefined],
    ])
  })

  test('reads each spelling that says one value, and names all about one that does not', async ({ page }) => {
    const ticket = { body: 'Text', status: 'open', customerId: '1', tags: [] }
    let json: object[] = [
      { ...ticket, id: 1, title: 404, body: null, customerId: 2, dueOn: '2027-03-01T00:00:00Z' },
      { ...ticket, id: '2', title: 'Two', tags: ['new'], dueOn: '', attachment: '/files/scan.pdf' },
    ]
    await page.route('**/api/tickets', (route) => route.fulfill({ json }))
    await page.goto('tickets')

    await expect(page.getByRole('row', { name: /404 — Open Juniper Dental — March 1, 2027 —/ })).toBeVisible()
    await expect(page.getByRole('row', { name: /Two Text Open Harbour Books new — scan\.pdf/ })).toBeVisible()
    await expect(page.getByRole('link', { name: 'scan.pdf' })).toHaveAttribute('href', '/files/scan.pdf')

    json = [{ ...ticket, id: 7, title: 'Late', dueOn: '2027-03-01T23:30:00Z' }]
    await page.reload()

    await expect(page.getByRole('alert')).toContainText(
      'In record 7, "dueOn": Expected a day but received "2027-03-01T23:30:00Z"',
    )
  })

  test('says why a read failed, and names the style where that may be the cause', async ({ page }) => {
    const style = 'VITE_API_STYLE is "rest"'
    const customer = { id: 1, name: 'A', email: 'a@example.com' }
    const cases = [
      [{ status: 403 }, 'You are not allowed to do that.'],
      [{ status: 408 }, 'took too long'],
      [{ status: 418 }, 'The server had a problem (error 418).'],
      [{ body: '[{"id":' }, 'not JSON'],
      [{ body: '[]', headers: { 'Content-Length': '64000001' } }, 'the limit is 64 MB'],
      [{ status: 405 }, `(error 405). ${style}`],
      [{ status: 404, body: '<!doctype html>' }, new RegExp(`a web page \\(404\\).*${style}`)],
      [{ status: 404 }, new RegExp(`no such list.*${style}`)],
      [{ json: { count: 1, results: [customer] } }, `received { count, results }. ${style}`],
      [{ json: [{ ...customer, Phone: '1' }] }, `"Phone" where "phone" was expected. ${style}`],
    ] as const
    let answer: (typeof cases)[number][0] = cases[0][0]
    await page.route('**/api/customers', (route) => route.fulfill(answer))
    await page.goto('customers')

    for (const [given, message] of cases) {
      await expect(button(page, 'Try again')).toBeEnabled()
      answer = given
      await button(page, 'Try again').click()
      await expect(page.getByRole('alert')).toContainText(message)
    }

    await page.route('**/api/customers/1', (route) => route.fulfill({ status: 410 }))
    await page.goto('customers/1')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Customer not found')
  })
})

test('the example API refuses what the manual says that it does @remote', async ({ request }) => {
  const credentials = { email: 'member@example.com', password: 'demo-password' }
  const headers = { 'Content-Type': 'application/json' }
  const post = (data: object) => request.post('api/customers', { data, headers })

  expect((await request.get('api/customers')).status()).toBe(401)
  const session = await request.post('api/session', { data: credentials })
  expect(session.headers()['set-cookie']).toMatch(/Max-Age=28800;.* HttpOnly; SameSite=Lax/)
  expect(await (await request.post('api/token', { data: credentials })).json()).toMatchObject({
    expiresIn: 300,
  })
  const badToken = await request.get('api/session', { headers: { Authorization: 'Bearer no-good' } })
  expect(badToken.status()).toBe(401)

  const wrong = await post({ name: 'A', email: 'none', phone: null })
  expect(wrong.headers()['content-type']).toBe('application/problem+json')
  expect(await wrong.json()).toMatchObject({ status: 422, errors: { email: expect.any(String) } })
  expect((await post(Buffer.from('{'))).status()).toBe(400)
})
