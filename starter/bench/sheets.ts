import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { heapOf, openPage } from '@clean-react-starter/kit/tools/bench/page.ts'
import { median, type Row, spread } from '@clean-react-starter/kit/tools/bench/table.ts'
import type { Browser, Page } from '@playwright/test'
import { startBackEnd, startSite } from '../back-ends/running.ts'
import { button } from '../back-ends/story.ts'
import { spreadsheetsProject } from '../tables/project.ts'
import { dialog, downloaded } from '../tables/story.ts'

interface Run {
  readonly ms: number
  /** The longest time for which the page could take no input. */
  readonly busyMs: number
  readonly heapMb: number
}

const runs = 3

/** The spreadsheets guide's tickets, on Django with 5,000 of them. */
export async function timeSheets(browser: Browser): Promise<Row[]> {
  const { project, scratch } = spreadsheetsProject()
  const api = await startBackEnd('django', { TICKETS: '5000' }, project)
  const site = await startSite('nginx', 'django', api, project)

  /** `prepare` gives the step that is timed. */
  async function measure(prepare: (page: Page) => Promise<() => Promise<unknown>>): Promise<Run[]> {
    const all: Run[] = []
    for (let run = 0; run < runs; run++) {
      const page = await openPage(browser)
      page.setDefaultTimeout(60_000)
      await page.goto(`${site.url}/tickets`, { waitUntil: 'networkidle' })
      const step = await prepare(page)
      const before = await heapOf(page)
      await page.evaluate(`window.longest = 0
        new PerformanceObserver((list) => (longest = Math.max(longest, ...list.getEntries().map((task) => task.duration)))).observe({ type: 'longtask' })`)
      const start = performance.now()
      await step()
      all.push({
        ms: performance.now() - start,
        busyMs: await page.evaluate('longest'),
        heapMb: (await heapOf(page)) - before,
      })
      await page.close()
    }
    return all
  }

  const previewOf = (csv: string) => async (page: Page) => {
    await button(page, 'Import').click()
    await dialog(page).waitFor()
    const path = join(scratch, 'tickets.csv')
    writeFileSync(path, csv)
    return async () => {
      await dialog(page).locator('input[type=file]').setInputFiles(path)
      await page.locator('dialog [role=status]:not(:empty), dialog [role=alert]').waitFor()
    }
  }

  let exported = ''
  const exports = await measure(async (page) => async () => (exported = await downloaded(page, 'Export')))
  const again = await measure(previewOf(exported))
  const small = await measure(previewOf(newTickets(10_000)))
  const large = await measure(previewOf(newTickets(100_000)))
  const refusals = await measure(previewOf(newTickets(250_000)))
  const sent = await measure(async (page) => {
    await (
      await previewOf(newTickets(500))(page)
    )()
    return async () => {
      await button(page, 'Import 500 tickets').click()
      await page.getByText('Added: 500').waitFor()
    }
  })
  await Promise.all([api.close(), site.close()])
  rmSync(scratch, { recursive: true })

  const timeRow = (name: string, all: Run[]): Row => ({
    measure: name,
    result: spread(
      all.map(({ ms }) => ms / 1000),
      's',
    ),
  })
  const busyMs = Math.max(...large.map((run) => run.busyMs))
  function growthRow(name: string, key: 'ms' | 'heapMb', unit: string): Row {
    const [more = 0, fewer = 0] = [large, small].map((all) => median(all.map((run) => run[key])))
    const result = `${(more / fewer).toFixed(1)} ×: ${more.toFixed(0)} ${unit} against ${fewer.toFixed(0)} ${unit}`
    return {
      measure: `Its ${name}, against 10,000 rows`,
      result,
      target: '≤ 12 ×',
      isMet: more <= fewer * 12,
    }
  }
  return [
    timeRow('An export of 5,000 tickets', exports),
    timeRow('The preview of that file', again),
    timeRow('An import of 500 new tickets', sent),
    timeRow('The preview of 100,000 new rows', large),
    {
      measure: 'Its longest task',
      result: `${busyMs.toFixed(0)} ms`,
      target: '≤ 200 ms',
      isMet: busyMs <= 200,
    },
    growthRow('time', 'ms', 'ms'),
    growthRow('heap', 'heapMb', 'MB'),
    timeRow('The refusal of 250,000 rows', refusals),
  ]
}

/** As a German spreadsheet would save them. */
function newTickets(count: number): string {
  const rows = Array.from({ length: count }, (_, at) =>
    [
      `Ticket ${at}`,
      '"It does not work.\nNot at all."',
      'Open',
      `Customer ${String((at % 500) + 1).padStart(3, '0')}`,
      'Label 1, Label 2',
      `${(at % 28) + 1}.3.2027`,
      `${at % 900},50`,
      'No',
    ].join(';'),
  )
  return ['Title;Body;Status;Customer;Labels;Due on;Cost;Urgent', ...rows].join('\r\n')
}
