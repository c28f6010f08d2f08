import { readdirSync } from 'node:fs'
import { manualPage } from './home.js'
import { stop } from './process.ts'

// The manual lies in the kit, and where that is depends on the package manager.
const [wanted = ''] = process.argv.slice(2)
const pages = readdirSync(manualPage(''), { recursive: true, encoding: 'utf8' })
  .filter((page) => page.endsWith('.md') && page.toLowerCase().includes(wanted.toLowerCase()))
  .toSorted()

if (pages.length === 0) {
  stop(`No page of the manual has "${wanted}" in its name. Start at ${manualPage('README.md')}`)
}
console.log(pages.map(manualPage).join('\n'))
