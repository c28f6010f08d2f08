import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { basename } from 'node:path'
import { routes, visit } from '../../../e2e/support/routes.ts'
import { serveApp } from '../../test/built-app.ts'
import type { RemoteApp } from '../../test/remote-app.ts'
import { budgetKb, gzippedKb, scriptsOf, weightOf } from '../first-page.ts'
import { buildPage, compiledCodeOf, heapOf, openPage } from '../page.ts'
import { median, type Row, spread } from '../table.ts'

/** What holds for the app whatever its features. */
export async function measure(app: RemoteApp): Promise<Row[]> {
  return [...(await weight(app)), await chain(app), ...(await heapGrowth(app)), await layoutShift(app)]
}

async function weight({ browser, url, folder }: RemoteApp): Promise<Row[]> {
  const scripts = await scriptsOf(browser, url)
  const total = weightOf(scripts)
  const core = [...scripts]
    .filter(([address]) => address.includes('/assets/'))
    .map(
      ([address, code]) =>
        gzippedKb(code) - gzippedKb(withoutCore(code, `${folder}/app-maps/assets/${basename(address)}.map`)),
    )
    .reduce((sum, kb) => sum + kb, 0)

  return [
    {
      measure: 'Script that `/` loads, gzipped',
      result: `${total.toFixed(1)} kB`,
      target: `≤ ${budgetKb} kB`,
      isMet: total <= budgetKb,
    },
    {
      measure: 'What `core` adds to that',
      result: `${core.toFixed(1)} kB`,
      target: '≤ 6 kB',
      isMet: core <= 6,
    },
  ]
}

/** The minified code, less each character that its source map traces to src/core. */
function withoutCore(code: string, mapFile: string): string {
  const map = new SourceMap(JSON.parse(readFileSync(mapFile, 'utf8')))
  const isCore = (line: number, column: number): boolean => {
    const entry = map.findEntry(line, column)
    return 'originalSource' in entry && /(^|\.\.\/)src\/core\//.test(entry.originalSource)
  }
  return code
    .split('\n')
    .map((text, line) =>
      text
        .split('')
        .filter((_character, column) => !isCore(line, column))
        .join(''),
    )
    .join('\n')
}

async function chain({ browser, url, folder }: RemoteApp): Promise<Row> {
  await buildPage('tools/bench/app', `${folder}/chain`)
  const site = await serveApp(`${folder}/chain`, url)
  const page = await openPage(browser)
  await page.goto(site.url)
  const { useCase, bare } = await page.evaluate<{ useCase: number[]; bare: number[] }>('timeChain()')
  await Promise.all([page.close(), site.close()])
  return {
    measure: 'An empty use case through the chain, beside a bare `await`',
    result: spread(useCase, 'µs'),
    baseline: `${median(bare).toFixed(2)} µs`,
    target: '< 20 µs',
    isMet: median(useCase) < 20,
  }
}

/** Runs in the page. `changes` route changes, by the header's links, and then `signIns` sign-ins and sign-outs. */
const churn = (
  changes: number,
  signIns: number,
): string => `(async ({ until, find, click, type, nextPaint }) => {
  const idle = () => until(() => !find('[aria-label^=Loading], [aria-busy=true]')).then(nextPaint)
  const hrefs = [...document.querySelectorAll('header a[href^="/"]')].map((link) => link.pathname)
  const open = async (href) => {
    await click('header a[href="' + href + '"], header a[href^="' + href + '?"]')
    await until(() => location.pathname === href).then(nextPaint).then(idle)
  }
  for (let step = 1; step <= ${changes}; step++) await open(hrefs[step % hrefs.length])
  await open('/')
  for (let step = 0; step < ${signIns}; step++) {
    await open('/sign-in')
    type('[name=email]', 'member@example.com')
    type('[name=password]', 'demo-password')
    await click('[type=submit]')
    await until(() => find('header button') && !find('form'))
    await click('header button')
    await until(() => !find('header button'))
  }
  await idle()
})(probes)`

async function heapGrowth({ browser, url }: RemoteApp): Promise<Row[]> {
  const page = await openPage(browser)
  await page.goto(url, { waitUntil: 'networkidle' })
  await page.evaluate(churn(10, 10))
  const early = { all: await heapOf(page), code: await compiledCodeOf(page) }
  await page.evaluate(churn(190, 40))
  const late = { all: await heapOf(page), code: await compiledCodeOf(page) }
  await page.close()

  const growth = (measure: string, from: number, to: number): Row => ({
    measure,
    result: `${((to / from - 1) * 100).toFixed(1)}% more: ${from.toFixed(2)} to ${to.toFixed(2)} MB`,
    target: '≤ 10%',
    isMet: to <= from * 1.1,
  })
  return [
    growth('Heap after 200 route changes and 50 sign-ins, against 10 of each', early.all, late.all),
    growth('The same, without compiled code', early.all - early.code, late.all - late.code),
  ]
}

async function layoutShift({ browser, url }: RemoteApp): Promise<Row> {
  const shifts: [string, number][] = []
  for (const width of [1280, 320]) {
    const page = await openPage(browser, { width, baseURL: url })
    // Slow answers, so that each loading state is painted before its data.
    await page.route('**/api/**', (route) => setTimeout(() => void route.continue().catch(() => {}), 200))
    for (const route of routes.toSorted((a, b) => Number(b === '/sign-in') - Number(a === '/sign-in'))) {
      await visit(page, route)
      await page.waitForLoadState('networkidle')
      shifts.push([`${route} at ${width} px`, await page.evaluate<number>('probes.layoutShift()')])
      if (route === '/sign-in') {
        await page.request.post('api/session', {
          data: { email: 'admin@example.com', password: 'demo-password' },
        })
      }
    }
    await page.close()
  }
  const moved = shifts
    .filter(([, shift]) => shift > 0)
    .map(([where, shift]) => `${shift.toFixed(4)} on ${where}`)
  return {
    measure: `Layout shift on ${routes.length} pages, at 1280 and 320 px`,
    result: moved.join('; ') || '0',
    target: '0',
    isMet: moved.length === 0,
  }
}
