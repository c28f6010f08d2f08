// In a new project, a generated feature reads wholly in German once its own entries are filled.
import assert from 'node:assert/strict'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatPo, parsePo } from '@clean-react-starter/kit/tools/languages/po.ts'
import { addSpec } from '../story/follow.ts'
import { npmRun, scratchProject } from '../story/scratch.ts'

const { scratch, project } = scratchProject()
const catalogue = join(project, 'src/languages/de.po')

npmRun(project, 'generate', 'language de')
npmRun(
  project,
  'generate',
  'feature invoices --fields number:string,amount:decimal,paid:boolean,kind:enum:goods/work:optional,dueOn:date',
)
npmRun(project, 'generate', 'language de')

const own: Readonly<Record<string, string>> = JSON.parse(
  readFileSync('starter/languages/invoices.de.json', 'utf8'),
)
const entries = parsePo(readFileSync(catalogue), catalogue)
assert.deepEqual(
  entries
    .filter(({ translation }) => !translation)
    .map(({ text }) => text)
    .toSorted(),
  Object.keys(own).toSorted(),
  "Only the feature's own words may be left to translate.",
)
writeFileSync(
  catalogue,
  formatPo(entries.map((entry) => ({ ...entry, translation: own[entry.text] ?? entry.translation }))),
)

writeFileSync(join(project, '.env'), 'VITE_LANGUAGES=de\nREQUIRE_TRANSLATIONS=true\n')
addSpec('starter/languages/german.spec.ts', project, 'german.spec.ts')
addSpec('e2e/starter/language-choice.spec.ts', project, 'language-choice.spec.ts')
npmRun(project, 'check')
npmRun(project, 'build', '--logLevel error')
assert.match(
  readFileSync(join(project, 'dist/index.html'), 'utf8'),
  /<html lang="de"[^]*Die App kann nicht starten/,
)
npmRun(project, 'test:e2e', 'german language --project remote')

rmSync(scratch, { recursive: true })
console.log('\nA generated feature reads wholly in German.')
