import { rmSync } from 'node:fs'
import type { RunningServer } from '@clean-react-starter/kit/server/listen.ts'
import { test as base, expect, type Locator, type Page } from '@playwright/test'
import { scratchProject } from '../story/scratch.ts'

export const test = base.extend<{ using: (server: Promise<RunningServer>) => Promise<RunningServer> }>({
  async using({ page }, provide) {
    const servers: RunningServer[] = []
    await provide((starting) => starting.then((server) => (servers.push(server), server)))
    await page.close()
    await Promise.all(servers.map((server) => server.close()))
  },
})

/** With a new project that is the test's own. */
export const testInProject = test.extend<{ project: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async project({}, provide) {
    const { project, scratch } = scratchProject()
    await provide(project)
    rmSync(scratch, { recursive: true, maxRetries: 5 })
  },
})

const numbers = Array.from({ length: 30 }, (_, index) => `INV-${String(index + 1).padStart(3, '0')}`)
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true })
export const field = (page: Page, label: string): Locator =>
  page.getByRole('dialog').getByLabel(label, { exact: true })

async function numbersOnAllPages(page: Page): Promise<string[]> {
  const found: string[] = []
  for (let at = 1; ; at++) {
    await expect(page.getByRole('navigation', { name: 'Pages' })).toContainText(`Page ${at}`)
    found.push(...(await page.getByRole('link', { name: /^(INV|NEW)-/ }).allInnerTexts()))
    if (await button(page, 'Next page').isDisabled()) return found
    await button(page, 'Next page').click()
    await expect(page.getByRole('link', { name: found.at(-1), exact: true })).toBeHidden()
  }
}

export async function fillInNew(page: Page, amount: string): Promise<void> {
  await button(page, 'New invoice').click()
  await field(page, 'Number').fill('NEW-1')
  await field(page, 'Amount').fill(amount)
  await field(page, 'Due on').fill('2028-02-29')
  await button(page, 'Save').click()
}

interface Setting {
  readonly site: RunningServer
  readonly api: RunningServer
  /** What is said to an amount of -5, if anything is. */
  readonly refusal?: string
  readonly slash?: string
}

/** Lists, creates, edits and deletes invoices, beside someone else who edits them too. */
export async function playStory(page: Page, { site, api, refusal, slash = '' }: Setting): Promise<void> {
  const { request } = page
  const urlOf = (id: number): string => `${api.url}/api/invoices/${id}${slash}`
  const onServer = (id: number): Promise<Record<string, unknown>> =>
    request
      .get(urlOf(id))
      .then(async (answer) => answer.json())
      .then((body) => body.data ?? body)
  async function changeOnServer(id: number, changes: object): Promise<void> {
    const put = await request.put(urlOf(id), { data: { ...(await onServer(id)), id: undefined, ...changes } })
    if (!put.ok()) await request.patch(urlOf(id), { data: changes, failOnStatusCode: true })
  }

  await page.goto(`${site.url}/invoices`)
  await button(page, 'Edit INV-001').click()
  await changeOnServer(1, { amount: 999 })
  await field(page, 'Paid').check()
  await button(page, 'Save').click()
  await expect(page.getByRole('row', { name: /INV-001 999.* Yes January 1, 2027/ })).toBeVisible()
  expect(await onServer(1)).toMatchObject({ note: 'note 1', paid: true })

  // Both change the same field. The first conflict is settled their way, and the second the user's.
  const dueOn = 'dueOn' in (await onServer(1)) ? 'dueOn' : 'due_on'
  for (const { id, takesTheirs, inForm, stored } of [
    { id: 3, takesTheirs: true, inForm: '03/01/2027', stored: /^2027-03-01/ },
    { id: 4, takesTheirs: false, inForm: '04/02/2027', stored: /^2027-04-02/ },
  ]) {
    await button(page, `Edit INV-00${id}`).click()
    await field(page, 'Due on').fill('04/02/2027')
    await changeOnServer(id, { [dueOn]: '2027-03-01' })
    await button(page, 'Save').click()
    await expect(field(page, 'Due on')).toHaveAccessibleDescription(
      /^Someone else changed this to “March 1, 2027”/,
    )
    expect((await onServer(id))[dueOn]).toMatch(/^2027-03-01/)

    if (takesTheirs) await button(page, 'Use their values').click()
    await expect(field(page, 'Due on')).toHaveValue(inForm)
    await button(page, 'Save').click()
    await expect(page.getByRole('dialog')).toBeHidden()
    expect((await onServer(id))[dueOn]).toMatch(stored)
  }

  await button(page, 'Delete INV-002').click()
  await button(page, 'Delete').click()
  await expect(page.getByText('Invoice deleted')).toBeVisible()
  expect((await request.get(urlOf(2))).status()).toBe(404)

  await fillInNew(page, refusal ? '-5' : 'five')
  await expect(field(page, 'Amount')).toHaveAccessibleDescription(refusal ?? /^Write a number/)
  await expect(field(page, 'Amount')).toBeFocused()
  await field(page, 'Amount').fill('1 234,56')
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('NEW-1')

  await page.goto(`${site.url}/invoices?sort=-amount&q=inv-0`)
  await expect(page.getByRole('row').nth(2)).toContainText('INV-030')
  await page.goto(`${site.url}/invoices?paid=true&q=inv-03`)
  await expect(page.getByRole('row')).toContainText(['Number', 'INV-030'])
  await page.goto(`${site.url}/invoices/none`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Invoice not found')

  await page.goto(`${site.url}/invoices`)
  expect(await numbersOnAllPages(page)).toEqual([
    ...numbers.filter((number) => number !== 'INV-002'),
    'NEW-1',
  ])
  await expect(page.getByRole('row', { name: /NEW-1 1,?234\.56 No February 29, 2028/ })).toBeVisible()
}
