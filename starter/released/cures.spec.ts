import { expect } from '../../e2e/support/fixtures.ts'
import {
  button,
  field,
  held,
  loseAnswer,
  notices,
  openFirstTicket,
  openNewTicket,
  test,
} from '../story/desk/desk.ts'

// The cures that live in core reach a feature that was generated before them: invoices by 0.1.0, and tickets by 0.2.0.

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

for (const { choice, stored } of [
  { choice: 'Use their values', stored: { title: 'Theirs', status: 'closed' } },
  { choice: 'Save', stored: { title: 'Mine', status: 'pending' } },
]) {
  test(`"${choice}" settles a conflict`, { tag: '@remote' }, async ({ page, colleague }) => {
    await openFirstTicket(page)
    await field(page, 'Title').fill('Mine')
    await field(page, 'Status').selectOption('pending')
    await colleague.change('tickets/1', { title: 'Theirs', status: 'closed' })
    await button(page, 'Save').click()
    await expect(field(page, 'Title')).toHaveAccessibleDescription(/^Someone else changed this to “Theirs”/)
    await expect(field(page, 'Status')).toHaveAccessibleDescription(/^Someone else changed this to “Closed”/)

    if (choice !== 'Save') await button(page, choice).click()
    await expect(field(page, 'Title')).toHaveValue(stored.title)
    await button(page, 'Save').click()

    await expect(notices(page)).toHaveText('Ticket saved')
    expect(await colleague.get('tickets/1')).toMatchObject(stored)
  })
}

test(
  'a create whose answer is lost is stored once',
  { tag: '@remote' },
  async ({ page, colleague, allowErrors }) => {
    allowErrors(/Failed to load resource/)
    await openNewTicket(page)
    await loseAnswer(await held(page, 'POST'))

    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Smoke in the lift')
    expect(
      (await colleague.all('tickets')).filter(({ title }) => title === 'Smoke in the lift'),
    ).toHaveLength(1)
  },
)
