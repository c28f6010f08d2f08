import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatPo, parsePo } from '@clean-react-starter/kit/tools/languages/po.ts'
import { follow } from '../story/follow.ts'
import { npmRun, scratchProject } from '../story/scratch.ts'

/** Enough for a German file to differ from an English one in its header and in its choices. */
const german: Readonly<Record<string, string>> = {
  Title: 'Titel',
  'Due on': 'Fällig am',
  Cost: 'Kosten',
  Open: 'Offen',
  Closed: 'Geschlossen',
}

/** A new project that has followed guides/spreadsheets.md, in three languages. Remove `scratch` afterwards. */
export function spreadsheetsProject(): { scratch: string; project: string } {
  const { scratch, project } = scratchProject()
  follow('guides/spreadsheets.md', project)
  npmRun(
    project,
    'generate',
    'feature comments --parent tickets --with import,bulk-edit --fields body:text,minutes:integer',
    'ignore',
  )
  for (const code of ['de', 'ar']) npmRun(project, 'generate', `language ${code}`, 'ignore')

  const file = join(project, 'src/languages/de.po')
  const entries = parsePo(readFileSync(file), file)
  writeFileSync(
    file,
    formatPo(entries.map((entry) => ({ ...entry, translation: german[entry.text] ?? entry.translation }))),
  )
  return { scratch, project }
}
