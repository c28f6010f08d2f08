import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { routes, visit } from '../../../e2e/routes.ts'
import { codeFile } from '../../cli/home.js'
import { serveApp } from '../../test/built-app.ts'
import type { RemoteApp } from '../../test/remote-app.ts'
import { buildPage, compiledCodeOf, heapOf, openPage } from '../page.ts'
import { median, type Row, spread } from '../table.ts'
import { weight } from './weight.ts'

/** What holds for the app whatever its features. */
export async function measure(app: RemoteApp): Promise<Row[]> {
  return [...(await weight(app)), await chain(app), await heapGrowth(app), await layoutShift(app)]
}

const importOf = (name: string, file: string): string => `import { ${name} } from ${JSON.stringify(file)}`

const chainPage = `<!doctype html><title>The chain</title><script type="module">
${importOf('createAppContainer', resolve('src/app/container.ts'))}
${importOf('timeChain', codeFile('tools/bench/app/chain.ts'))}
window.timeChain = () => timeChain(createAppContainer())
</script>`

async function chain({ browser, url, folder }: RemoteApp): Promise<Row> {
  mkdirSync(`${folder}/chain-source`)
  writeFileSync(`${folder}/chain-source/index.html`, chainPage)
  await buildPage(`${folder}/chain-source`, `${folder}/chain`)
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
    await until(() => !find('form'))
    await click('header bdi + button')
    await until(() => !find('header bdi'))
  }
  await idle()
})(probes)`

async function heapGrowth({ browser, url }: RemoteApp): Promise<Row> {
  const page = await openPage(browser)
  const heapAfter = async (changes: number, signIns: number): Promise<number> => {
    await page.evaluate(churn(changes, signIns))
    return (await heapOf(page)) - (await compiledCodeOf(page))
  }
  await page.goto(url, { waitUntil: 'networkidle' })
  const [from, to] = [await heapAfter(10, 10), await heapAfter(190, 40)]
  await page.close()

  return {
    measure: 'Heap after 200 route changes and 50 sign-ins, against 10 of each',
    result: `${((to / from - 1) * 100).toFixed(1)}% more: ${from.toFixed(2)} to ${to.toFixed(2)} MB`,
    target: '≤ 10%',
    isMet: to <= from * 1.1,
  }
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
  const moved = shifts.filter(([, shift]) => shift > 0).toSorted(([, a], [, b]) => b - a)
  const [worst] = moved
  return {
    measure: `Layout shift on ${routes.length} pages, at 1280 and 320 px`,
    result: worst ? `${worst[1].toFixed(4)} on ${worst[0]}, the worst of ${moved.length}` : '0',
    target: '0',
    isMet: moved.length === 0,
  }
}
