import { readFile } from 'node:fs/promises'
import type { RunningServer } from '@clean-react-starter/kit/server/listen.ts'
import { expect, type Locator, type Page } from '@playwright/test'
import { startBackEnd, startExampleApi, startSite } from '../back-ends/running.ts'
import { button, test as base } from '../back-ends/story.ts'

export type Stored = Record<string, unknown> & { readonly id: string | number }

/** The server as someone else sees it. */
export interface Server {
  readonly all: (list: string) => Promise<Stored[]>
  readonly add: (list: string, fields: object) => Promise<Stored>
  readonly change: (path: string, changes: object) => Promise<void>
}

export function serverAt({ url }: RunningServer, slash = ''): Server {
  async function call<Answer>(path: string, method = 'GET', body?: object): Promise<Answer> {
    const headers = { 'Content-Type': 'application/json' }
    const answer = await fetch(new URL(path, `${url}/api/`), {
      method,
      headers,
      ...(body && { body: JSON.stringify(body) }),
    })
    if (!answer.ok) throw new Error(`${method} ${path}: ${await answer.text()}`)
    return answer.json()
  }
  return {
    all: async (list) =>
      slash ? (await call<{ results: Stored[] }>(`${list}/?size=10000`)).results : call(list),
    add: (list, fields) => call(list + slash, 'POST', fields),
    change: async (path, changes) =>
      slash
        ? call(path + slash, 'PATCH', changes)
        : call(path, 'PUT', { ...(await call<Stored>(path)), ...changes }),
  }
}

/** Tops the example API's 30 tickets up. */
export async function fillUp(server: Server, count: number): Promise<void> {
  const sample = await server.all('tickets')
  for (let at = sample.length; at < count; at += 10) {
    await Promise.all(
      sample
        .slice(at % 30, (at % 30) + 10)
        .map((ticket, step) => server.add('tickets', { ...ticket, title: `Ticket ${at + step + 1}` })),
    )
  }
}

type Open = (name?: 'rest' | 'django', tickets?: number) => Promise<Server>

/** `open` serves the remote build through nginx, on a fresh server, and goes to the tickets. */
export const test = base.extend<{ open: Open }>({
  async open({ page, using }, provide) {
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
    )
    await provide(async (name = 'rest', tickets = 30) => {
      const api = await using(
        name === 'rest' ? startExampleApi() : startBackEnd(name, { TICKETS: String(tickets) }),
      )
      const server = serverAt(api, name === 'rest' ? '' : '/')
      if (name === 'rest') await fillUp(server, tickets)
      await page.goto(`${(await using(startSite('nginx', name, api))).url}/tickets`)
      await expect(page.getByRole('row')).toHaveCount(21)
      return server
    })
    expect(errors).toEqual([])
  },
})

export const dialog = (page: Page): Locator => page.getByRole('dialog').last()
export const bar = (page: Page): Locator => page.locator('[data-slot=selection-bar]')
export const tick = (page: Page, row: number): Locator => page.getByRole('row').nth(row).getByRole('checkbox')

/** Presses a button, and gives the text of the file that follows. */
export async function downloaded(page: Page, name: string): Promise<string> {
  const download = page.waitForEvent('download', { timeout: 60_000 })
  await button(page, name).click()
  return readFile(await (await download).path(), 'utf8')
}

export function choose(page: Page, content: string | Buffer, name = 'tickets.csv'): Promise<void> {
  return dialog(page)
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) })
}

/** For each record that differs, the fields that do, under its place in the list. */
export function differences(before: readonly Stored[], after: readonly Stored[]): Record<number, object> {
  const changes = after.map((record, at) => {
    const fields = Object.entries(record).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[at]?.[key]),
    )
    return [at, Object.fromEntries(fields)] as const
  })
  return Object.fromEntries(changes.filter(([, fields]) => Object.keys(fields).length > 0))
}

/** From now on, the page's writes to the API. */
export function writesOf(page: Page): string[] {
  const writes: string[] = []
  page.on(
    'request',
    (request) =>
      request.method() !== 'GET' && writes.push(`${request.method()} ${new URL(request.url()).pathname}`),
  )
  return writes
}
