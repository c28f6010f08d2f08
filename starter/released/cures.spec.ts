import { expect, test } from '../../e2e/support/fixtures.ts'

// The cures that live in core reach a feature that was generated before them.

const invoice = (id: string, number: string) =>
  `{"id":${id},"number":"${number}","amount":10,"paid":false,"dueOn":"2028-01-01"}`

test(
  'of two ids that JavaScript takes for one, the right one is deleted',
  { tag: '@remote' },
  async ({ page }) => {
    const body = `[${invoice('9007199254740992', 'A')},${invoice('9007199254740993', 'B')}]`
    await page.route('**/api/invoices', (route) => route.fulfill({ body }))
    await page.route('**/api/invoices/*', (route) => route.fulfill({ status: 204 }))
    await page.goto('invoices')

    await page.getByRole('button', { name: 'Delete B' }).click()
    const [request] = await Promise.all([
      page.waitForRequest('**/api/invoices/*'),
      page.getByRole('button', { name: 'Delete', exact: true }).click(),
    ])

    expect(request.url()).toMatch(/9007199254740993$/)
  },
)

test(
  'a refusal reaches its field, and a bare 201 is a success',
  { tag: '@remote' },
  async ({ page, allowErrors }) => {
    allowErrors(/422/)
    const answers = [
      { status: 422, json: { errors: { Due_On: ['Too late.'] } } },
      { status: 201, headers: { Location: '/api/invoices/7' } },
    ]
    await page.route('**/api/invoices', (route) =>
      route.fulfill(route.request().method() === 'GET' ? { json: [] } : answers.shift()),
    )
    await page.route('**/api/invoices/7', (route) => route.fulfill({ body: invoice('7', 'As stored') }))
    await page.goto('invoices')
    await page.getByRole('button', { name: 'New invoice' }).click()
    await page.getByLabel('Number').fill('A')
    await page.getByLabel('Amount').fill('10')
    await page.getByLabel('Due on').fill('2028-01-01')

    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.getByLabel('Due on')).toHaveAccessibleDescription('Too late.')
    await page.getByRole('button', { name: 'Save' }).click()

    await expect(page.getByRole('cell', { name: 'As stored', exact: true })).toBeVisible()
  },
)
