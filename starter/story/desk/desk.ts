import type { Locator, Page, Route } from '@playwright/test'
import { test as base } from '../../../e2e/support/fixtures.ts'

// For the specs in this folder, which run in a project that has followed guides/help-desk.md.

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true })
export const field = (page: Page, label: string): Locator =>
  page.getByRole('dialog').getByLabel(label, { exact: true })
export const question = (page: Page): Locator => page.getByRole('alertdialog')
export const notices = (page: Page): Locator => page.getByRole('region', { name: 'Notices' })

/** That of the first ticket. */
export const title = 'Cannot reset my password'

export type Stored = Record<string, unknown> & { readonly id: string }

/** Someone else, who works on the server itself. */
export interface Colleague {
  readonly all: (list: string) => Promise<Stored[]>
  readonly get: (path: string) => Promise<Stored>
  readonly change: (path: string, changes: object) => Promise<void>
  readonly remove: (path: string) => Promise<void>
}

export const test = base.extend<{ colleague: Colleague }>({
  async colleague({ api, request, baseURL: _onFreshData }, provide) {
    const urlOf = (path: string): string => `${api.url}/api/${path}`
    await request.post(urlOf('session'), { data: { email: 'member@example.com', password: 'demo-password' } })
    const read = async <Data>(path: string): Promise<Data> => (await request.get(urlOf(path))).json()
    await provide({
      all: read,
      get: read,
      async change(path, changes) {
        await request.put(urlOf(path), {
          data: { ...(await read<Stored>(path)), ...changes },
          failOnStatusCode: true,
        })
      },
      async remove(path) {
        await request.delete(urlOf(path), { failOnStatusCode: true })
      },
    })
  },
})

/** Hands the next request with this method to the test, which decides what becomes of it. */
export async function nextRequest(page: Page, method: string): Promise<{ readonly route: Promise<Route> }> {
  let hand: ((route: Route) => void) | undefined
  const route = new Promise<Route>((resolve) => (hand = resolve))
  await page.route(/\/api\/(?!token|session)/, async (each) => {
    if (!hand || each.request().method() !== method) return each.fallback()
    hand(each)
    hand = undefined
  })
  return { route }
}

/** Presses a button, and gives the request that follows. */
export async function held(page: Page, method: string, name = 'Save'): Promise<Route> {
  const { route } = await nextRequest(page, method)
  await button(page, name).click()
  return route
}

/** The server does it, and its answer never comes. */
export async function loseAnswer(route: Route): Promise<void> {
  await route.fetch()
  await route.abort()
}

export async function openNewTicket(page: Page): Promise<void> {
  await page.goto('tickets')
  await page.getByRole('link', { name: title }).waitFor()
  await button(page, 'New ticket').click()
  await field(page, 'Title').fill('Smoke in the lift')
  await field(page, 'Body').fill('Quite a lot.\nOn two floors.')
  await field(page, 'Customer').fill('upland')
  await page.getByRole('option', { name: 'Upland Roasters' }).click()
}

export async function openFirstTicket(page: Page): Promise<void> {
  await page.goto('tickets/1')
  await button(page, `Edit ${title}`).click()
}
