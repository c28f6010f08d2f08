import { budgetKb, scriptsOf, weightOf } from '../bench/first-page.ts'
import { manualPage } from '../cli/home.js'
import { stop } from '../cli/process.ts'
import { withRemoteApp } from './remote-app.ts'

const weight = await withRemoteApp(async ({ browser, url }) => weightOf(await scriptsOf(browser, url)))

const summary = `The first page loads ${weight.toFixed(1)} kB of gzipped script. The budget is ${budgetKb} kB.`
if (weight > budgetKb) {
  stop(
    `${summary}\nMove code out of the shell, as ${manualPage('reference/performance.md')} shows, or raise firstPageBudgetKb in package.json.`,
  )
}
console.log(summary)
