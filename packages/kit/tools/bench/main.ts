import { existsSync, readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { pathToFileURL } from 'node:url'
import { codeFile } from '../cli/home.js'
import { type RemoteApp, withRemoteApp } from '../test/remote-app.ts'
import { type Row, tableOf } from './table.ts'

// The kit's suite is `app`, and each folder of the project's tools/bench with a measure.ts is one more.
// `npm run bench -- app` runs only that one.
const wanted = process.argv.slice(2)
const own = existsSync('tools/bench') ? readdirSync('tools/bench') : []
const suites = [
  { name: 'app', file: codeFile('tools/bench/app/measure.ts') },
  ...own.map((name) => ({ name, file: `tools/bench/${name}/measure.ts` })),
].filter(({ name, file }) => existsSync(file) && (wanted.length === 0 || wanted.includes(name)))

await withRemoteApp(async (app) => {
  const rows: Row[] = []
  for (const { name, file } of suites) {
    console.error(`Measuring ${name}…`)
    const suite: { measure: (app: RemoteApp) => Promise<Row[]> } = await import(pathToFileURL(file).href)
    rows.push(...(await suite.measure(app)))
  }
  console.log(`\n${tableOf(rows)}\n`)
  console.log('Figures are medians, with the lower and upper quartile in brackets.')
  console.log(`Chromium ${app.browser.version()}, on ${cpus().length} cores of ${cpus()[0]?.model}.`)
})
