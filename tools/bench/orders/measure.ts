import type { Browser } from '@playwright/test'
import { listen } from '../../../server/listen.ts'
import { serveApp } from '../../test/built-app.ts'
import type { RemoteApp } from '../../test/remote-app.ts'
import { buildPage, openPage } from '../page.ts'
import { median, type Row, spread } from '../table.ts'
import { noSamples, type Samples, visitOrders } from './visit.ts'

const frameMs = 1000 / 60
const label = (count: number): string => count.toLocaleString('en')

/** The orders page at several sizes, beside the same page written with no layers. */
export async function measure({ browser, folder }: RemoteApp): Promise<Row[]> {
  let orders = ''
  const api = await listen(({ method, url }) => {
    if (method === 'DELETE') return new Response(null, { status: 204 })
    return new Response(url.endsWith('/orders') ? orders : '{"user":null}', {
      headers: { 'Content-Type': 'application/json' },
    })
  })
  await buildPage('tools/bench/orders/baseline', `${folder}/baseline`)
  const [app, baseline] = [
    await serveApp(`${folder}/app`, api.url),
    await serveApp(`${folder}/baseline`, api.url),
  ]

  const rows: Row[] = []
  for (const count of [100, 1000, 10_000]) {
    orders = ordersJson(count)
    const [ours, theirs] = await sample(browser, [app.url, baseline.url], { rounds: 9, slowdown: 4 })
    if (ours && theirs) rows.push(...besideBaseline(count, ours, theirs))
  }

  const atFullSpeed: Samples[] = []
  for (const count of [100, 10_000, 100_000]) {
    orders = ordersJson(count)
    atFullSpeed.push(...(await sample(browser, [app.url], { rounds: 3, slowdown: 1 })))
  }
  const [small, large, huge] = atFullSpeed

  await Promise.all([app.close(), baseline.close(), api.close()])
  return small && large && huge ? [...rows, ...scaling(small, large, huge)] : rows
}

/** Visits the sites in turn, so that a busy moment of the machine falls on all of them. */
async function sample(
  browser: Browser,
  urls: string[],
  { rounds, slowdown }: { rounds: number; slowdown: number },
): Promise<Samples[]> {
  const sites = urls.map((url) => ({ url, samples: noSamples() }))
  for (let round = 0; round < rounds; round++) {
    for (const { url, samples } of round % 2 ? sites.toReversed() : sites) {
      const page = await openPage(browser, { slowdown })
      await visitOrders(page, url, samples)
      await page.close()
    }
  }
  return sites.map(({ samples }) => samples)
}

function besideBaseline(count: number, ours: Samples, theirs: Samples): Row[] {
  const measures = [
    ['paint', 'First list paint'],
    ['deletion', 'A delete'],
    ['keystroke', 'A keystroke'],
  ] as const
  return measures.map(([key, name]) => {
    const ratio = median(ours[key]) / median(theirs[key])
    return {
      measure: `${name}, ${label(count)} orders, CPU slowed 4 ×`,
      result: `${ratio.toFixed(2)} ×: ${spread(ours[key], 'ms')}`,
      baseline: spread(theirs[key], 'ms'),
      target: '≤ 1.25 ×',
      isMet: ratio <= 1.25,
    }
  })
}

function scaling(small: Samples, large: Samples, huge: Samples): Row[] {
  function growth(
    measure: string,
    more: number[],
    fewer: number[],
    unit: string,
    limit: number,
    floor = 0,
  ): Row {
    const ratio = Math.max(median(more), floor) / Math.max(median(fewer), floor)
    const result = `${ratio.toFixed(1)} ×: ${spread(more, unit)} against ${spread(fewer, unit)}`
    return { measure, result, target: `≤ ${limit} ×`, isMet: ratio <= limit }
  }
  const elements = Math.max(...large.elements)
  return [
    growth('A delete at 10,000 orders, against 100', large.deletion, small.deletion, 'ms', 2, frameMs),
    {
      measure: 'Elements in the page at 10,000 orders',
      result: String(elements),
      target: '< 3,000',
      isMet: elements < 3000,
    },
    growth('Load time at 100,000 orders, against 10,000', huge.paint, large.paint, 'ms', 12),
    growth('Heap at 100,000 orders, against 10,000', huge.heap, large.heap, 'MB', 12),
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
