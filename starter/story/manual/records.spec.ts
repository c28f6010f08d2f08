import { readFileSync } from 'node:fs'
import type { Page, Route } from '@playwright/test'
import { expect, test } from '../../../e2e/support/fixtures.ts'

// reference/generator.md and reference/use-cases.md. Runs in a project that has followed guides/help-desk.md.

const { displayName } = JSON.parse(readFileSync('package.json', 'utf8'))
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })
const field = (page: Page, label: string) => page.getByRole('dialog').getByLabel(label, { exact: true })
const section = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name })

/** Gathers the requests of this method, for the test to answer. */
async function hold(page: Page, method: string, url: string) {
  const held: Route[] = []
  await page.route(url, (route) =>
    route.request().method() === method ? held.push(route) : route.fallback(),
  )
  return held
}

test.describe('a generated feature', { tag: '@remote' }, () => {
  test('deletes the selected rows, names each that failed, and takes one that is gone for done', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/status of 40[34]/)
    await page.route('**/api/customers/{1,3}', (route) => route.fulfill({ status: 403 }))
    await page.route('**/api/customers/4', async (route) => {
      await route.fetch()
      await route.fallback()
    })
    await page.goto('customers')
    for (const name of ['Harbour Books', 'Juniper Dental', 'Copperleaf Cafe', 'Tidewater Freight']) {
      await page.getByRole('checkbox', { name: `Select ${name}` }).check()
    }

    await button(page, 'Delete selected').click()
    await button(page, 'Delete').click()

    await expect(page.getByRole('alert')).toHaveText([/Harbour Books, Copperleaf Cafe: You are not allowed/])
    await expect(page.getByRole('alert')).not.toContainText('Tidewater')
    await expect(page.getByText('28 customers')).toBeVisible()
    await expect(link(page, 'Harbour Books')).toBeVisible()
    await expect(link(page, 'Juniper Dental')).toBeHidden()
  })

  test('asks before a delete, hides the row at once, and lets no refusal undo another change', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/status of 403/)
    const deletes = await hold(page, 'DELETE', '**/api/customers/*')
    await page.goto('customers')
    await button(page, 'Delete Copperleaf Cafe').click()
    await button(page, 'Cancel').click()

    await button(page, 'Delete Harbour Books').press('Enter')
    await button(page, 'Delete').press('Enter')
    await expect(link(page, 'Harbour Books')).toBeHidden()
    await expect(page.getByRole('row', { name: /Juniper Dental/ }).locator(':focus')).toBeVisible()
    await button(page, 'Delete Juniper Dental').press('Enter')
    await button(page, 'Delete').press('Enter')
    await expect.poll(() => deletes.map((route) => route.request().url().at(-1))).toEqual(['1', '2'])

    await deletes[0]!.fulfill({ status: 403 })
    await expect(link(page, 'Harbour Books')).toBeVisible()
    await expect(page.getByRole('alert')).toHaveText([/not allowed/])
    await expect(link(page, 'Juniper Dental')).toBeHidden()

    await deletes[1]!.fallback()
    await expect(page.getByText('Customer deleted')).toBeVisible()
    await expect(page.getByText('29 customers')).toBeVisible()
  })

  test('shows an edit once it has succeeded, and then asks for the list again', async ({ page }) => {
    const writes = await hold(page, 'PUT', '**/api/customers/*')
    await page.goto('customers?sort=name')
    await button(page, 'Edit Amberfield Solar').click()
    await field(page, 'Name').fill('Zenith Solar')
    await button(page, 'Save').click()
    await expect.poll(() => writes).toHaveLength(1)
    await expect(page.getByRole('table')).toContainText('Amberfield Solar')

    await writes[0]!.fallback()

    await expect(page.getByText('Customer saved')).toBeVisible()
    await expect(page.getByRole('table')).not.toContainText('Solar')
    await button(page, 'Next page').click()
    await expect(page.getByRole('row').last()).toContainText('Zenith Solar')
    expect(await page.evaluate(() => performance.getEntriesByName('customers.update').length)).toBe(1)
  })

  test('shows a page before its data, and takes an answer for fresh for 30 seconds', async ({ page }) => {
    const reads = await hold(page, 'GET', '**/api/customers')
    const start = Date.now()
    const comeBackAfter = async (seconds: number) => {
      await page.getByRole('link', { name: displayName }).click()
      await expect(page.getByRole('table')).toBeHidden()
      await page.clock.setFixedTime(start + seconds * 1000)
      await section(page, 'Customers').click()
      await expect(page.getByText('30 customers')).toBeVisible()
    }
    await page.clock.setFixedTime(start)
    await page.goto('customers')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Customers')
    await expect(page.getByRole('status', { name: 'Loading' })).toBeVisible()
    await expect.poll(() => reads).toHaveLength(1)
    await reads[0]!.fallback()
    await expect(page.getByText('30 customers')).toBeVisible()

    await comeBackAfter(29)
    expect(reads).toHaveLength(1)
    await comeBackAfter(31)
    await expect.poll(() => reads).toHaveLength(2)
  })

  test('filters by a reference, and shows the sections of a record in the order of their names', async ({
    page,
  }) => {
    await page.goto('tickets')
    await page.getByRole('combobox', { name: 'Filter by customer' }).click()
    await page.getByRole('option', { name: 'Harbour Books' }).click()
    await expect(page).toHaveURL(/customerId=1$/)
    await expect(page.getByRole('row')).toHaveText([/Title/, ...Array(3).fill(/Harbour Books/)])

    await link(page, 'Cannot reset my password').click()

    await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Comments', 'Time entries'])
    await page.goto('comments')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found')
  })

  test('sends a record with a new file as a form, with a part for each field', async ({ page }) => {
    const writes = await hold(page, 'PUT', '**/api/tickets/1')
    await page.goto('tickets')
    await button(page, 'Edit Cannot reset my password').click()
    await field(page, 'Attachment').setInputFiles({
      name: 'note.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('A note'),
    })
    await button(page, 'Save').click()

    await expect.poll(() => writes).toHaveLength(1)
    const request = writes[0]!.request()
    const form = await new Response(request.postData(), { headers: request.headers() }).formData()
    expect([...new Set(form.keys())]).toEqual(
      expect.arrayContaining(['title', 'body', 'status', 'customerId', 'tags', 'dueOn', 'attachment']),
    )
    expect(form.getAll('tags')).toEqual(['billing', 'hardware'])
    expect(form.get('attachment')).toMatchObject({ name: 'note.txt' })
  })
})
