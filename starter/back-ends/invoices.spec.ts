import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, expect, type Page } from '@playwright/test'
import { submitSignIn } from '../../e2e/support/sign-in.ts'
import type { RunningServer } from '../../server/listen.ts'
import { npmRun } from '../story/scratch.ts'
import { project, startBackEnd, startSite, ways } from './running.ts'

const test = base.extend<{ using: (server: Promise<RunningServer>) => Promise<RunningServer> }>({
  async using({ page }, provide) {
    const servers: RunningServer[] = []
    await provide((starting) => starting.then((server) => (servers.push(server), server)))
    await page.close()
    await Promise.all(servers.map((server) => server.close()))
  },
})

// What each says to an amount of -5. json-server checks nothing.
const backEnds = [
  { name: 'django', refusal: 'Ensure this value is greater than or equal to 0.', slash: '/' },
  { name: 'fastapi', refusal: 'ensure this value is greater than or equal to 0' },
  { name: 'rails', refusal: 'must be greater than or equal to 0' },
  { name: 'laravel', refusal: 'The least amount is 0.' },
  { name: 'nest', refusal: 'Amount must not be less than 0', env: { STRICT: '1' } },
  { name: 'json-server' },
]

const numbers = Array.from({ length: 30 }, (_, index) => `INV-${String(index + 1).padStart(3, '0')}`)
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const field = (page: Page, label: string) => page.getByRole('dialog').getByLabel(label, { exact: true })

async function numbersOnAllPages(page: Page) {
  const found: string[] = []
  for (let at = 1; ; at++) {
    await expect(page.getByRole('navigation', { name: 'Pages' })).toContainText(`Page ${at}`)
    found.push(...(await page.getByRole('link', { name: /^(INV|NEW)-/ }).allInnerTexts()))
    if (await button(page, 'Next page').isDisabled()) return found
    await button(page, 'Next page').click()
    await expect(page.getByRole('link', { name: found.at(-1), exact: true })).toBeHidden()
  }
}

async function fillInNew(page: Page, amount: string) {
  await button(page, 'New invoice').click()
  await field(page, 'Number').fill('NEW-1')
  await field(page, 'Amount').fill(amount)
  await field(page, 'Due on').fill('2028-02-29')
  await button(page, 'Save').click()
}

for (const { name, refusal, slash = '', env } of backEnds) {
  for (const way of ways) {
    test(`${name} through ${way}: list, create, edit and delete`, async ({ page, request, using }) => {
      const api = await using(startBackEnd(name, env))
      const site = await using(startSite(way, name, api))
      const urlOf = (id: number) => `${api.url}/api/invoices/${id}${slash}`
      const onServer = (id: number) =>
        request
          .get(urlOf(id))
          .then(async (answer) => answer.json())
          .then((body) => body.data ?? body)

      await page.goto(`${site.url}/invoices`)
      await button(page, 'Edit INV-001').click()
      const theirs = await request.put(urlOf(1), {
        data: { ...(await onServer(1)), id: undefined, amount: 999 },
      })
      if (!theirs.ok()) await request.patch(urlOf(1), { data: { amount: 999 } })
      await field(page, 'Paid').check()
      await button(page, 'Save').click()
      await expect(page.getByRole('row', { name: /INV-001 999.* Yes January 1, 2027/ })).toBeVisible()
      expect(await onServer(1)).toMatchObject({ note: 'note 1', paid: true })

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
    })
  }

  test(`${name} passes test:contract, and keeps its own records`, async ({ request, using }) => {
    const api = await using(startBackEnd(name, env))
    const firstPage = async () => (await request.get(`${api.url}/api/invoices${slash}`)).json()
    const before = await firstPage()

    npmRun(project(), 'test:contract', api.url)

    expect(await firstPage()).toEqual(before)
  })
}

for (const way of ways) {
  test(`django through ${way}: sign in and write, with CSRF on`, async ({ page, using }) => {
    const site = await using(startSite(way, 'django', await using(startBackEnd('django', { AUTH: '1' }))))
    await page.goto(`${site.url}/invoices`)
    await expect(page.getByRole('alert')).toContainText('Sign in to continue')

    await page.getByRole('link', { name: 'Sign in' }).click()
    await submitSignIn(page, 'admin')
    await fillInNew(page, '10')
    await expect(page.getByText('Invoice created')).toBeVisible()

    await button(page, 'Sign out').click()
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
  })
}

for (const way of ways) {
  test(`laravel through ${way}: write with CSRF on, also after the token has expired`, async ({
    page,
    context,
    using,
  }) => {
    const site = await using(startSite(way, 'laravel', await using(startBackEnd('laravel', { CSRF: '1' }))))
    await page.goto(`${site.url}/invoices`)
    await button(page, 'Edit INV-001').click()
    await field(page, 'Paid').check()
    await button(page, 'Save').click()
    await expect(page.getByRole('row', { name: /INV-001.* Yes/ })).toBeVisible()

    await context.clearCookies()
    await fillInNew(page, '10')
    await expect(page.getByText('Invoice created')).toBeVisible()
  })
}

test('test:contract signs in with a header', async ({ using }) => {
  const api = await using(startBackEnd('rails', { AUTH: '1' }))
  expect(() => npmRun(project(), 'test:contract', api.url, 'ignore')).toThrow('test:contract')
  npmRun(project(), 'test:contract', [api.url, '--header', 'Authorization: Token demo'])
})

test('a build holds the chosen style, and no other', () => {
  writeFileSync(join(project(), '.env'), 'VITE_API_STYLE=spring')
  npmRun(project(), 'build', '--outDir spring --logLevel warn')
  const maps = join(project(), 'spring-maps/assets')
  const sources = readdirSync(maps).flatMap(
    (file) => JSON.parse(readFileSync(join(maps, file), 'utf8')).sources,
  )

  expect(sources.flatMap((source) => /http\/styles\/(.*)/.exec(source)?.[1] ?? [])).toEqual(['spring.ts'])
})
