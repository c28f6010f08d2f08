import { generateRouteTree } from '../build/routes.ts'
import { run, stop } from '../cli/process.ts'
import { checkCatalogues } from '../languages/check.ts'
import { loadSettings } from '../settings/load.ts'
import { checkTypes } from './types.ts'

const fix = process.argv.includes('--fix')

await generateRouteTree()

// Formatting can make a line that the linter then mends, and the other way round.
if (fix) run('oxfmt')

const results = {
  lint: run('oxlint', [
    '--type-aware',
    '--deny-warnings',
    '--report-unused-disable-directives',
    ...(fix ? ['--fix'] : []),
  ]),
  format: run('oxfmt', fix ? [] : ['--check']),
  types: checkTypes(),
  languages: checkCatalogues('.', loadSettings().requiresTranslations),
}

const failed = Object.entries(results).flatMap(([name, passed]) => (passed ? [] : [name]))
if (failed.length > 0) stop(`Failed: ${failed.join(', ')}.${fix ? '' : ' `npm run fix` mends what it can.'}`)
console.log('Format, lint and types are clean.')
