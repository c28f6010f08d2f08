import type { Page } from '@playwright/test'
import { expectAccessible } from '../../e2e/support/axe.ts'
import { expect, test } from '../../e2e/support/fixtures.ts'

// Runs in a project that has followed guides/help-desk.md.

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })
const title = 'Cannot reset my password'
const row = (page: Page, name = title) => page.getByRole('row').filter({ hasText: name })

async function fillInTicket(page: Page, bytes = 10) {
  await page.goto('tickets')
  await button(page, 'New ticket').click()
  await field(page, 'Title').fill('Smoke in the lift')
  await field(page, 'Body').fill('Quite a lot.')
  await field(page, 'Customer').fill('upland')
  await page.getByRole('option', { name: 'Upland Roasters' }).click()
  await field(page, 'Attachment').setInputFiles({
    name: 'ü.txt',
    mimeType: 'text/plain',
    buffer: Buffer.alloc(bytes, 'a'),
  })
}

test('a new ticket lands on its page, with its customer, tags and file', async ({ page }) => {
  await fillInTicket(page)
  await field(page, 'Customer').click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('listbox')).toBeHidden()
  await expectAccessible(page)
  await field(page, 'Tags').fill('7')
  await button(page, 'Save').click()

  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Smoke in the lift')
  await expect(page.getByRole('definition')).toContainText([
    'Quite a lot.',
    'Open',
    'Upland Roasters',
    '7',
    'ü.txt',
  ])
  const [download] = await Promise.all([page.waitForEvent('download'), link(page, 'ü.txt').click()])
  expect([
    download.suggestedFilename(),
    String(Buffer.concat(await (await download.createReadStream()).toArray())),
  ]).toEqual(['ü.txt', 'a'.repeat(10)])
})

test(
  'an upload shows its progress, and can be cancelled with nothing lost',
  { tag: '@remote' },
  async ({ page, context }) => {
    await fillInTicket(page, 5_000_000)
    const network = await context.newCDPSession(page)
    const limit = (uploadThroughput: number) =>
      network.send('Network.emulateNetworkConditions', {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      })
    await network.send('Network.enable')
    await limit(200_000)
    await button(page, 'Save').click()

    await expect
      .poll(() =>
        page
          .getByRole('progressbar', { name: 'Upload progress' })
          .evaluate((bar: HTMLProgressElement) => bar.position),
      )
      .toBeGreaterThan(0)
    await button(page, 'Cancel upload').click()
    await expect(page.getByRole('progressbar')).toBeHidden()
    await expect(page.getByRole('alert')).toBeHidden()

    await limit(-1)
    await button(page, 'Save').click()
    await expect(link(page, 'ü.txt')).toBeVisible()
    await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link').click()
    await expect(page.getByText('31 tickets')).toBeVisible()
  },
)

test('the search, the sort, the filters and the page are in the URL', async ({ page }) => {
  await page.goto('tickets?page=999&status=nonsense')
  await expect(page.getByText('Page 2 of 2')).toBeVisible()

  await button(page, 'Title').click()
  await page.getByLabel('Filter by status').selectOption('closed')
  await page.getByRole('searchbox', { name: 'Search tickets' }).fill('the')
  await expect(page).toHaveURL(/q=the/)
  await page.reload()

  expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
    q: 'the',
    sort: 'title',
    status: 'closed',
  })
  await expect(page.getByRole('columnheader', { name: 'Title' })).toHaveAttribute('aria-sort', 'ascending')
  await expect(page.getByRole('row').nth(1)).toContainText('Closed')
  await button(page, 'Clear filters').click()
  await expect(page.getByText('30 tickets')).toBeVisible()
})

test("deleting the last page's rows shows the page before", async ({ page }) => {
  await page.goto('tickets?page=2')
  await page.getByRole('checkbox', { name: 'Select all' }).check()
  await button(page, 'Delete selected').click()
  await page
    .getByRole('alertdialog', { name: 'Delete 10 tickets?' })
    .getByRole('button', { name: 'Delete' })
    .click()

  await expect(page.getByText('Page 1 of 1')).toBeVisible()
  await expect(row(page)).toBeVisible()
})

test('a renamed customer shows in the tickets at once, and labels cost one request', async ({
  page,
  build,
  api,
}) => {
  const requests: string[] = []
  page.on('request', (request) => request.url().includes('/api/customers') && requests.push(request.url()))
  await page.goto('tickets')
  await expect(row(page)).toContainText('Harbour Books')
  expect(requests).toHaveLength(build === 'remote' ? 1 : 0)

  await row(page).getByRole('link', { name: 'Harbour Books' }).click()
  await button(page, 'Edit Harbour Books').click()
  await field(page, 'Name').fill('Harbour Maps')
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Harbour Maps')
  api.setLatency(30_000)
  await page.goBack()

  await expect(row(page)).toContainText('Harbour Maps')
})

test('the picker finds one of 10,000 customers', { tag: '@remote' }, async ({ page }) => {
  const json = Array.from({ length: 10_000 }, (_, at) => ({
    id: at + 1,
    name: `Firm ${at + 1}`,
    email: 'a@example.com',
  }))
  await page.route('**/api/customers', (route) => route.fulfill({ json }))
  await page.goto('tickets')
  await button(page, `Edit ${title}`).click()
  await field(page, 'Customer').click()
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(20)

  await field(page, 'Customer').fill('firm 9999')
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(1)
  await page.keyboard.press('Enter')
  await button(page, 'Save').click()

  await expect(row(page)).toContainText('Firm 9999')
})

test(
  'the list and the page both follow "Close ticket", and its refusal',
  { tag: '@remote' },
  async ({ page, allowErrors }) => {
    allowErrors(/403/)
    const held = new Promise<() => Promise<void>>((hold) => {
      void page.route('**/api/tickets/1', (route) =>
        route.request().method() === 'PUT' ? hold(() => route.fulfill({ status: 403 })) : route.fallback(),
      )
    })
    await page.goto('tickets/1')
    await button(page, 'Close ticket').click()
    await expect(page.getByRole('definition').filter({ hasText: 'Closed' })).toBeVisible()
    await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link').click()
    await expect(row(page)).toContainText('Closed')

    await (
      await held
    )()

    await expect(page.getByRole('alert')).toContainText('Could not close ticket')
    await expect(row(page)).toContainText('Open')
  },
)

test("a ticket's page closes it, shows its own comments, and takes a time sheet", async ({
  page,
  build,
  allowErrors,
}) => {
  allowErrors(/422/)
  await page.goto('tickets/1')
  await expect(
    page.getByRole('region', { name: 'Comments' }).getByRole('button', { name: /^Edit / }),
  ).toHaveCount(3)
  await button(page, 'Close ticket').click()
  await expect(button(page, 'Close ticket')).toBeDisabled()

  await field(page, 'Task 1').fill('Phoned')
  await field(page, 'Minutes 1').fill('15')
  await button(page, 'Add a row').click()
  await page.keyboard.type('Fixed')
  if (build === 'remote') {
    await field(page, 'Minutes 2').fill('500')
    await button(page, 'Log time').click()
    await expect(field(page, 'Minutes 2')).toHaveAccessibleDescription('That is more than a working day.')
  }
  await field(page, 'Minutes 2').fill('45')
  await button(page, 'Log time').click()

  await expect(page.getByRole('row', { name: /^Select \w+ (Phoned 15|Fixed 45)/ })).toHaveCount(2)
  await expect(field(page, 'Task 1')).toHaveValue('')
  await expect(field(page, 'Task 1')).toBeFocused()
  await expect(field(page, 'Task 2')).toBeHidden()
  await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link').click()
  await expect(row(page)).toContainText('Closed')
})

test('on a phone, a header that takes the focus is clear of the pinned buttons', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await page.goto('tickets')
  await field(page, 'Select all').focus()
  const pinned = await page.getByRole('columnheader', { name: 'Actions' }).boundingBox()

  for (const header of await page.getByRole('columnheader').getByRole('button').all()) {
    await page.keyboard.press('Tab')
    await expect(header).toBeFocused()
    const { x, width } = await header.boundingBox()
    expect(x + width).toBeLessThanOrEqual(pinned.x)
  }
})
