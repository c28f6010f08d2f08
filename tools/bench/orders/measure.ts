import { setTimeout } from 'node:timers/promises'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
import { buildPage, openPage } from '@clean-react-starter/kit/tools/bench/page.ts'
import { inPairs, type Pair, ratioRow } from '@clean-react-starter/kit/tools/bench/pairs.ts'
import { median, type Row, spread } from '@clean-react-starter/kit/tools/bench/table.ts'
import { buildApp, serveApp } from '@clean-react-starter/kit/tools/test/built-app.ts'
import type { RemoteApp } from '@clean-react-starter/kit/tools/test/remote-app.ts'
import type { Browser } from '@playwright/test'
import { openOrders, type Visit, visitOrders } from './visit.ts'

const rounds = 31
const frameMs = 1000 / 60
const session = JSON.stringify({
  user: { id: 1, name: 'Member', email: 'member@example.com', role: 'member' },
})

/** The orders page at several sizes, beside the same page written with no layers. */
export async function measure({ browser, folder }: RemoteApp): Promise<Row[]> {
  let orders = ordersJson(100)
  const api = await listen(async ({ method, url }) => {
    // Late, so that the work which the answer causes is not timed with the paint before it.
    if (method === 'DELETE') return setTimeout(250, new Response(null, { status: 204 }))
    return new Response(url.endsWith('/orders') ? orders : session, {
      headers: { 'Content-Type': 'application/json' },
    })
  })
  await buildPage('tools/bench/orders/baseline', `${folder}/baseline`)
  buildApp('remote', `${folder}/private`, { VITE_ACCESS: 'private' })
  const [app, privateApp, baseline] = [
    await serveApp(`${folder}/app`, api.url),
    await serveApp(`${folder}/private`, api.url),
    await serveApp(`${folder}/baseline`, api.url),
  ]

  const rows = [
    await deepLink('A deep link until its rows, at 1.6 Mbit/s and 150 ms', browser, [app.url, baseline.url]),
    await deepLink('The same, signed in to a private app', browser, [privateApp.url, baseline.url]),
  ]
  for (const count of [100, 1000, 10_000]) {
    orders = ordersJson(count)
    const pairs = await inPairs(rounds, [app.url, baseline.url], (url) => visitOrders(browser, url, 4))
    rows.push(...besideBaseline(count, pairs))
  }

  async function atFullSpeed(count: number): Promise<Visit[]> {
    orders = ordersJson(count)
    const visits: Visit[] = []
    while (visits.length < 3) visits.push(await visitOrders(browser, app.url, 1))
    return visits
  }
  rows.push(...scaling(await atFullSpeed(100), await atFullSpeed(10_000), await atFullSpeed(100_000)))

  await Promise.all([app.close(), privateApp.close(), baseline.close(), api.close()])
  return rows
}

async function deepLink(name: string, browser: Browser, sites: Pair<string>): Promise<Row> {
  const pairs = await inPairs(rounds, sites, async (url) => {
    const page = await openPage(browser, { isMobileNetwork: true })
    return openOrders(page, url).finally(() => page.close())
  })
  return ratioRow(name, pairs, 1)
}

function besideBaseline(count: number, pairs: readonly Pair<Visit>[]): Row[] {
  const measures = [
    ['paint', 'First list paint'],
    ['deletion', 'A delete'],
    ['keystroke', 'A keystroke'],
  ] as const
  return measures.map(([key, name]) =>
    ratioRow(
      `${name}, ${count.toLocaleString('en')} orders, CPU slowed 4 ×`,
      pairs.map(([ours, theirs]) => [ours[key], theirs[key]]),
      1.1,
    ),
  )
}

function scaling(small: Visit[], large: Visit[], huge: Visit[]): Row[] {
  function growth(name: string, key: keyof Visit, sizes: Pair<Visit[]>, limit: number, floor = 0): Row {
    const [more = [], fewer = []] = sizes.map((visits) => visits.map((visit) => visit[key]))
    const unit = key === 'heap' ? 'MB' : 'ms'
    const ratio = Math.max(median(more), floor) / Math.max(median(fewer), floor)
    const result = `${ratio.toFixed(1)} ×: ${spread(more, unit)} against ${spread(fewer, unit)}`
    return { measure: name, result, target: `≤ ${limit} ×`, isMet: ratio <= limit }
  }
  const elements = Math.max(...large.map((visit) => visit.elements))
  return [
    growth('A delete at 10,000 orders, against 100', 'deletion', [large, small], 2, frameMs),
    {
      measure: 'Elements in the page at 10,000 orders',
      result: String(elements),
      target: '< 3,000',
      isMet: elements < 3000,
    },
    growth('Load time at 100,000 orders, against 10,000', 'paint', [huge, large], 12),
    growth('Heap at 100,000 orders, against 10,000', 'heap', [huge, large], 12),
  ]
}

function ordersJson(count: number): string {
  const products = [
    'tea',
    'honey',
    'oat biscuits',
    'espresso beans',
    'plum tomatoes',
    'crème fraîche',
    'rigatoni',
  ]
  const orders = Array.from({ length: count }, (_, order) => ({
    id: String(order + 1),
    userId: String(order % 500),
    items: Array.from({ length: 1 + (order % 4) }, (_, item) => ({
      id: `${order}-${item}`,
      productId: products[(order + item) % products.length],
      quantity: item + 1,
    })),
  }))
  return JSON.stringify(orders)
}
