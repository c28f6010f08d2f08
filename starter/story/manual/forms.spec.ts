import type { Page } from '@playwright/test'
import { expect, test } from '../../../e2e/support/fixtures.ts'

// reference/forms.md. Runs in a project that has followed guides/help-desk.md.

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })

/** Holds back every request of this method to the URL, until `release`. */
async function hold(page: Page, method: string, url: string) {
  const held = { count: 0, release: () => {} }
  const released = new Promise<void>((resolve) => (held.release = resolve))
  await page.route(url, async (route) => {
    if (route.request().method() === method) {
      held.count++
      await released
    }
    await route.fallback()
  })
  return held
}

async function fillInCustomer(page: Page) {
  await page.goto('customers')
  await button(page, 'New customer').click()
  await field(page, 'Name').fill('Zenith Tools')
  await field(page, 'Email').fill('hello@example.com')
}

test.describe('a form', { tag: '@remote' }, () => {
  test('sends nothing that its schema refuses, and ignores a second submit while the first runs', async ({
    page,
  }) => {
    const writes = await hold(page, 'POST', '**/api/customers')
    await fillInCustomer(page)
    await field(page, 'Name').fill('a'.repeat(201))
    await field(page, 'Email').fill('none')
    await button(page, 'Save').click()
    await expect(field(page, 'Name')).toHaveAccessibleDescription('This can have at most 200 characters.')
    await expect(field(page, 'Email')).toHaveAccessibleDescription(/^Enter an email address/)
    expect(writes.count).toBe(0)

    await field(page, 'Name').fill('a'.repeat(200))
    await field(page, 'Email').fill('hello@example.com')
    const { width } = (await button(page, 'Save').boundingBox())!
    await button(page, 'Save').press('Enter')
    await expect(button(page, 'Save')).toBeDisabled()
    await expect(button(page, 'Save')).toBeFocused()
    expect((await button(page, 'Save').boundingBox())!.width).toBeCloseTo(width)
    await field(page, 'Name').evaluate((input: HTMLInputElement) => input.form!.requestSubmit())
    await field(page, 'Name').press('Enter')
    writes.release()

    await expect(page.getByText('Customer created')).toBeVisible()
    expect(writes.count).toBe(1)
  })

  test("puts each kind of server's message at its field", async ({ page, allowErrors }) => {
    allowErrors(/status of 400/)
    const shapes: Record<string, (text: string) => object> = {
      'RFC 9457': (detail) => ({ title: 'Invalid', errors: [{ pointer: '#/email', detail }] }),
      'JSON:API': (detail) => ({ errors: [{ source: { pointer: '/data/attributes/email' }, detail }] }),
      'Django and Rails': (text) => ({ email: [text] }),
      FastAPI: (msg) => ({ detail: [{ loc: ['body', 'email'], msg }] }),
      Laravel: (text) => ({ message: 'Invalid', errors: { email: [text] } }),
      NestJS: (text) => ({ statusCode: 400, message: [`email ${text}`] }),
      Spring: (defaultMessage) => ({ status: 400, errors: [{ field: 'email', defaultMessage }] }),
      'ASP.NET Core': (text) => ({ title: 'Invalid', status: 400, errors: { Email: [text] } }),
    }
    await fillInCustomer(page)

    for (const [server, shape] of Object.entries(shapes)) {
      const json = shape(`Refused by ${server}`)
      await page.route('**/api/customers', (route) =>
        route.request().method() === 'POST' ? route.fulfill({ status: 400, json }) : route.fallback(),
      )
      await button(page, 'Save').press('Enter')
      await expect(field(page, 'Email')).toHaveAccessibleDescription(new RegExp(`Refused by ${server}$`))
    }
  })

  test('names a field by its label, focuses the first, and shows the rest above the button', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/status of 4(03|09|13|22)/)
    const errors = {
      due_on: 'The due_on field is too late.',
      BODY: 'Say more.',
      base: 'The desk is shut.',
    }
    const answers = [
      { status: 422, json: { errors } },
      { status: 409, json: { detail: 'It has been archived.' } },
      { status: 413 },
      { status: 403, body: 'CSRF token missing' },
    ]
    await page.route('**/api/tickets/1', (route) =>
      route.request().method() === 'PUT' ? route.fulfill(answers.shift()) : route.fallback(),
    )
    await page.goto('tickets')
    await button(page, 'Edit Cannot reset my password').click()
    await field(page, 'Due on').fill('2027-03-01')
    await button(page, 'Save').click()

    await expect(field(page, 'Due on')).toHaveAccessibleDescription(/The Due on field is too late\./)
    await expect(field(page, 'Body')).toHaveAccessibleDescription('Say more.')
    await expect(field(page, 'Body')).toBeFocused()
    const rest = (await page.getByRole('alert').filter({ hasText: 'The desk is shut.' }).boundingBox())!
    expect(rest.y).toBeGreaterThan((await field(page, 'Attachment').boundingBox())!.y)
    expect(rest.y).toBeLessThan((await button(page, 'Save').boundingBox())!.y)

    for (const message of [/has been archived/, /more than the server accepts/, /CSRF.*VITE_API_STYLE/]) {
      await button(page, 'Save').press('Enter')
      await expect(page.getByRole('dialog').getByRole('alert')).toHaveText([message])
    }
  })

  test('asks before a link or a reload takes unsaved text away, and a refused sheet saves no row', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/status of 422/)
    const question = page.getByRole('alertdialog', { name: 'Leave without saving?' })
    const customers = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Customers' })
    await page.goto('tickets/30')
    await field(page, 'Task 1').fill('Phoned')
    await field(page, 'Minutes 1').fill('15')
    await button(page, 'Add a row').click()
    await field(page, 'Task 2').fill('Fixed')
    await field(page, 'Minutes 2').fill('500')
    await button(page, 'Log time').click()
    await expect(field(page, 'Minutes 2')).toHaveAccessibleDescription('That is more than a working day.')

    await customers.click()
    await question.getByRole('button', { name: 'Cancel' }).click()
    await expect(field(page, 'Task 1')).toHaveValue('Phoned')

    const asked: string[] = []
    page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()))
    await page.reload()
    expect(asked).toEqual(['beforeunload'])
    await expect(page.getByText('No time entries yet')).toBeVisible()

    await field(page, 'Task 1').fill('Wrote')
    await customers.click()
    await question.getByRole('button', { name: 'Leave' }).click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Customers')
  })
})

test('the last results stay while the next load, and Back restores the search @remote', async ({ page }) => {
  const box = page.getByRole('searchbox', { name: 'Search customers' })
  await page.goto('customers')
  await expect(page.getByRole('row')).toHaveCount(21)
  const reads = await hold(page, 'GET', '**/api/customers')

  await box.fill('Upland')
  await expect(page).toHaveURL(/q=Upland/)
  await expect.poll(() => reads.count).toBe(1)
  await expect(page.getByRole('row')).toHaveCount(21)
  reads.release()
  await expect(page.getByRole('row')).toHaveCount(2)

  await page.goBack()
  await expect(box).toHaveValue('')
  await expect(page.getByRole('row')).toHaveCount(21)
})
