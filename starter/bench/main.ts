// How a project and its data grow: `npm run bench:starter -- features`, `-- tests`, `-- lists` or `-- sheets` runs one part.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inPairs, type Pair, ratioRow } from '@clean-react-starter/kit/tools/bench/pairs.ts'
import { type Row, tableOf } from '@clean-react-starter/kit/tools/bench/table.ts'
import { launchOptions } from '@clean-react-starter/kit/tools/test/browser.ts'
import { type Browser, chromium } from '@playwright/test'
import { installByLinks, npmRun, scratchProject } from '../story/scratch.ts'
import { type DevTimes, timeDev } from './dev.ts'
import { generateFeatures } from './features.ts'
import { timeLists } from './lists.ts'
import { timeSheets } from './sheets.ts'
import { timeTests } from './test-time.ts'
import { weightOfShell } from './weight.ts'

const wanted = process.argv[2]
const rows: Row[] = []
for (const [name, measure] of Object.entries({
  features,
  tests,
  lists: () => inBrowser(timeLists),
  sheets: () => inBrowser(timeSheets),
})) {
  if (!wanted || wanted === name) rows.push(...(await measure()))
}
console.log(`\n${tableOf(rows)}`)

async function features(): Promise<Row[]> {
  const { scratch, project } = scratchProject()
  const small = join(scratch, 'small')
  const few = grow(project, 0, 3)
  cpSync(project, small, { recursive: true, filter: (path) => !path.endsWith('node_modules') })
  installByLinks(small)
  const many = grow(project, 3, 40)

  const browser = await chromium.launch(launchOptions())
  const pairs = await inPairs(9, [project, small], (folder) => timeDev(browser, folder))
  await browser.close()
  rmSync(scratch, { recursive: true })

  const timesOf = (key: keyof DevTimes): Pair<number>[] =>
    pairs.map(([more, fewer]) => [more[key], fewer[key]])
  const [each, inHtml] = [(many.kb - few.kb) / 37, (many.htmlKb - few.htmlKb) / 37]
  return [
    {
      measure: 'What a generated feature adds to the first page, from 3 to 40',
      result: `${each.toFixed(3)} kB: ${few.kb.toFixed(1)} to ${many.kb.toFixed(1)} kB, and ${inHtml.toFixed(3)} kB of HTML`,
      target: '≤ 0.1 kB',
      isMet: each <= 0.1,
    },
    ratioRow('`dev` until the first page, 40 features beside 3', timesOf('start'), 2),
    ratioRow('An edit until it shows, 40 features beside 3', timesOf('edit'), 1.2),
  ]
}

function grow(project: string, from: number, to: number): ReturnType<typeof weightOfShell> {
  generateFeatures(project, from, to)
  npmRun(project, 'build', [], 'ignore')
  return weightOfShell(join(project, 'dist'))
}

async function tests(): Promise<Row[]> {
  // Both projects get the same browser.
  process.env.BROWSER_PATH = launchOptions().executablePath
  const pairs = await timeTests('aaade2c')
  return [ratioRow('`npm test` in a new project with one feature, beside release 0.1.0', pairs, 0.6)]
}

async function inBrowser(measure: (browser: Browser) => Promise<Row[]>): Promise<Row[]> {
  const browser = await chromium.launch(launchOptions())
  return measure(browser).finally(() => browser.close())
}
