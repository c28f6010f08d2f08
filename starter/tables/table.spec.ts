import { expectAccessible } from '@clean-react-starter/kit/e2e/axe.ts'
import { expect, type Page } from '@playwright/test'
import { button, field } from '../back-ends/story.ts'
import { bar, dialog, differences, downloaded, test, tick, writesOf } from './story.ts'

const question = (page: Page) => page.getByRole('alertdialog')

test('a selection holds across pages, belongs to its filter, and names what it will delete', async ({
  page,
  open,
}) => {
  const server = await open()
  const titles = (await server.all('tickets')).map(({ title }) => String(title))
  await tick(page, 1).check()
  await tick(page, 3).click({ modifiers: ['Shift'] })
  await button(page, 'Next page').click()
  await expect(page.getByRole('row')).toHaveCount(11)
  await tick(page, 1).check()
  await expect(bar(page)).toContainText('4 selected (3 not on this page)')
  await expectAccessible(page)

  await page.getByLabel('Filter by status').selectOption('closed')
  await expect(page.getByText('4 selected')).toBeHidden()
  await page.goBack()
  await button(page, `Delete ${titles[20]}`).click()
  await button(page, 'Delete').click()
  await expect(bar(page)).toContainText('3 selected')

  await button(page, 'Delete selected').click()
  await expect(question(page)).toContainText(titles.slice(0, 3).join(', '))
  await button(page, 'Delete').click()
  await expect(page.getByText('26 tickets')).toBeVisible()
  await expect(bar(page)).toHaveText('')
  expect(await server.all('tickets')).toHaveLength(26)
})

test('work on many waits out a 429, names what failed or is unknown, and leaves those selected', async ({
  page,
  open,
}) => {
  const server = await open()
  const [first, second] = await server.all('tickets')
  const starts: number[] = []
  let [running, most, limitedAt] = [0, 0, 0]
  await page.route('**/api/tickets/*', async (route) => {
    const id = route.request().url().split('/').at(-1)
    if (route.request().method() !== 'DELETE') return route.fallback()
    if (id === '1') return route.fulfill({ status: 409, json: { detail: 'It has comments.' } })
    if (id === '2') return route.fulfill({ status: 504 })
    if (id === '9' && !limitedAt) {
      limitedAt = Date.now()
      return route.fulfill({ status: 429, headers: { 'Retry-After': '2' } })
    }
    if (id === '9' || id === '30') starts.push(Date.now())
    most = Math.max(most, ++running)
    const response = await route.fetch()
    running--
    return route.fulfill({ response })
  })

  await tick(page, 0).press('Space')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(button(page, 'Select all 30')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Edit selected')).toBeFocused()
  await button(page, 'Delete selected').click()
  await button(page, 'Delete').click()
  await expect(bar(page)).toContainText('The server asks for a pause.')

  await expect(page.getByRole('alert')).toContainText(`${String(first!.title)}: It has comments.`)
  await expect(page.getByRole('alert')).toContainText(`${String(second!.title)}: It is not known whether`)
  await expect(bar(page)).toContainText('2 selected')
  await expect(page.getByRole('row')).toHaveCount(3)
  expect(starts.map((time) => time >= limitedAt + 2000)).toEqual([true, true])
  expect(most).toBeLessThanOrEqual(4)
})

test('all 5,000 are selected, and a stop leaves just the untouched ones selected', async ({ page, open }) => {
  const server = await open('rest', 5000)
  await tick(page, 1).check()
  await button(page, 'Select all 5,000').click()
  await expect(bar(page)).toContainText('5,000 selected')

  const lists: string[] = []
  page.on('request', (request) => request.url().endsWith('/api/tickets') && lists.push(request.url()))
  await button(page, 'Edit selected').click()
  await field(page, 'Title').fill('Renamed')
  await button(page, 'Save').click()
  await expect(dialog(page)).toContainText(/\d\d of 5,000/)
  await button(page, 'Stop').click()
  await expect(page.getByText(/Stopped after \d+ of 5,000/)).toBeVisible()

  const left = (await server.all('tickets')).filter(({ title }) => title !== 'Renamed').length
  await expect(bar(page)).toContainText(`${left.toLocaleString('en')} selected`)
  await expect(field(page, 'Title')).toHaveValue('Renamed')
  expect(lists.length).toBeLessThanOrEqual(1)
})

test('"Edit selected" changes only what was set or ticked, and keeps the form for those that fail', async ({
  page,
  open,
}) => {
  const server = await open()
  const before = await server.all('tickets')
  for (const row of [1, 2, 4]) await tick(page, row).check()
  await button(page, 'Edit selected').click()
  await field(page, 'Status').selectOption('open')
  await field(page, 'Cost').fill('5')
  await field(page, 'Change Cost').uncheck()
  await field(page, 'Change Due on').check()
  await expect(dialog(page)).toContainText('This will be emptied.')
  await field(page, 'Change Title').check()
  await button(page, 'Save').click()
  await expect(field(page, 'Title')).toHaveAccessibleDescription('Fill this in.')
  await expectAccessible(page)

  await field(page, 'Change Title').uncheck()
  await page.route('**/api/tickets/2', (route) =>
    route.request().method() === 'PUT'
      ? route.fulfill({ status: 422, json: { errors: { dueOn: 'It needs one.' } } })
      : route.fallback(),
  )
  await button(page, 'Save').click()
  await expect(dialog(page).getByRole('alert')).toHaveText(
    `${String(before[1]!.title)}: Due on: It needs one.`,
  )
  await expect(dialog(page)).toHaveAccessibleName('Edit 1 ticket')
  await page.unrouteAll()
  await button(page, 'Save').click()
  await expect(page.getByRole('dialog')).toBeHidden()

  expect(differences(before, await server.all('tickets'))).toEqual({
    0: { dueOn: null },
    1: { status: 'open', dueOn: null },
    3: { dueOn: null },
  })
})

test("the guide's own action closes what is selected", async ({ page, open }) => {
  const server = await open()
  const before = await server.all('tickets')
  for (const row of [1, 2]) await tick(page, row).check()
  await button(page, 'Close selected').click()
  await expect(page.getByRole('row').nth(2)).toContainText('Closed')
  await expect(bar(page)).toHaveText('')
  expect(differences(before, await server.all('tickets'))).toEqual({
    0: { status: 'closed' },
    1: { status: 'closed' },
  })
})

test('columns are hidden by keyboard, and stay so, whatever else is stored', async ({ page, open }) => {
  await open()
  const headers = page.getByRole('columnheader')
  await button(page, 'Columns').press('Enter')
  await expect(page.getByRole('menu', { name: 'Columns' })).toBeFocused()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('menuitemcheckbox', { name: 'Body' })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('menuitemcheckbox', { name: 'Body' })).not.toBeChecked()
  await page.keyboard.press('Escape')
  await expect(button(page, 'Columns')).toBeFocused()
  await page.reload()
  await expect(headers).toContainText(['Title', 'Status'])
  await expect(headers.filter({ hasText: 'Body' })).toBeHidden()
  expect(await page.evaluate(() => localStorage.getItem('app:columns.tickets:v1'))).toBe('["body"]')

  for (const [stored, count] of [
    ['["gone","title","cost"]', 11],
    ['{', 12],
  ] as const) {
    await page.evaluate((text) => localStorage.setItem('app:columns.tickets:v1', text), stored)
    await page.reload()
    await expect(headers).toHaveCount(count)
  }
})

for (const name of ['rest', 'django'] as const) {
  test(`${name}: ranges and several values are in the URL, and an export follows them`, async ({
    page,
    open,
  }) => {
    const server = await open(name, 60)
    const add = async (label: string) => {
      await button(page, 'Add filter').click()
      await page.getByRole('menuitem', { name: label }).click()
    }
    await add('Due on')
    await expect(page.getByLabel('Due on from')).toBeFocused()
    await page.keyboard.type('1/20/27\n')
    await expect(page.getByRole('alert')).toHaveText('Write the year with all four digits.')
    await page.getByLabel('Due on from').fill('1/20/2027')
    await page.getByLabel('Due on to').fill('2027-04-15')
    await add('Status')
    await page.getByRole('checkbox', { name: 'Pending' }).check()
    await page.getByRole('checkbox', { name: 'Closed' }).check()
    await button(page, 'Title').click()
    await expect(page).toHaveURL(/dueOn.from=2027-01-20&dueOn.to=2027-04-15&status=pending&status=closed/)

    await page.reload()
    await expect(page.getByLabel('Filter by status')).toHaveValue('Several')
    await expect(page.getByLabel('Due on to')).toHaveValue('04/15/2027')
    const wanted = (await server.all('tickets'))
      .filter(
        ({ status, dueOn, due_on = dueOn }) =>
          /pending|closed/.test(String(status)) &&
          String(due_on) >= '2027-01-20' &&
          String(due_on) <= '2027-04-15',
      )
      .toSorted((a, b) => String(a.title).localeCompare(String(b.title), 'en', { numeric: true }))
    await expect(page.getByText(`${wanted.length} tickets`)).toBeVisible()
    await expectAccessible(page, ['light'])
    const lines = (await downloaded(page, 'Export')).trim().split('\r\n')
    expect(lines[0]).toBe('Id,Title,Body,Status,Customer,Labels,Tags,Due on,Cost,Urgent,Seen at')
    expect(lines.slice(1).map((line) => line.split(',')[0])).toEqual(wanted.map(({ id }) => String(id)))

    await button(page, 'Remove the filter Due on').click()
    await expect(page).not.toHaveURL(/dueOn/)
    await page.goBack()
    await expect(page.getByLabel('Due on from')).toHaveValue('01/20/2027')
    await button(page, 'Clear filters').click()
    await expect(page.getByText('60 tickets')).toBeVisible()
  })

  test(`${name}: a duplicate gets labels, and a customer that its picker has made`, async ({
    page,
    open,
  }) => {
    const server = await open(name)
    await server.change('tickets/2', { labels: [], labelIds: [] })
    const [known] = await server.all('labels')
    const original = (await server.all('tickets'))[1]!
    await page.getByRole('link', { name: String(original.title) }).click()
    await page.reload()
    const writes = writesOf(page)
    await button(page, 'Duplicate').click()
    await expect(field(page, 'Title')).toHaveValue(String(original.title))

    await field(page, 'Customer').fill('Nordwind')
    await page.getByRole('option', { name: 'Create “Nordwind”…' }).waitFor()
    await page.keyboard.press('Enter')
    await expect(field(page, 'Name')).toHaveValue('Nordwind')
    await field(page, 'Email').fill('post@nordwind.example')
    await page.keyboard.press('Enter')
    await expect(field(page, 'Customer')).toHaveValue('Nordwind')
    await expect(field(page, 'Customer')).toBeFocused()

    await field(page, 'Labels').fill(String(known!.name))
    await page.getByRole('option', { name: String(known!.name), exact: true }).click()
    await field(page, 'Labels').fill('Roof')
    await page.getByRole('option', { name: /^Create/ }).click()
    await dialog(page).getByRole('button', { name: 'Save' }).click()
    await expect(button(page, 'Remove Roof')).toBeVisible()
    expect(writes).toHaveLength(2)
    await button(page, 'Save').click()
    await expect(page.getByText('Ticket created')).toBeVisible()

    const [copy, customer, label] = await Promise.all(
      ['tickets', 'customers', 'labels'].map(async (list) => (await server.all(list)).at(-1)!),
    )
    const [one, many] = name === 'rest' ? ['customerId', 'labelIds'] : ['customer', 'labels']
    expect(copy).toEqual({ ...original, id: copy!.id, [one!]: customer!.id, [many!]: [known!.id, label!.id] })

    await page.goto(new URL('/tickets', page.url()).href)
    await page.getByLabel('Filter by labels').fill('Roof')
    await page.getByRole('option', { name: 'Roof' }).click()
    await expect(page.getByRole('row')).toContainText(['Title', 'Roof'])
    await page.getByLabel('Filter by customer').fill('Nobody at all')
    await expect(page.getByText('No matches')).toBeVisible()
  })
}
