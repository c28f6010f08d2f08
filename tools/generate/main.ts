import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { generateRouteTree } from '../build/routes.ts'
import { run } from '../cli/process.ts'
import { ask, runCommand } from '../cli/terminal.js'
import { fieldTypes, parseFields } from './fields.ts'
import { planFeature, planUnit, unitKinds } from './plan.ts'
import type { Files } from './render.ts'

const help = `Adds a feature, or one unit to a feature, with its tests. It changes no file of yours.

  npm run generate -- feature <name> [--fields <name:type,…>]
  npm run generate -- <${unitKinds.join('|')}> <feature> <name>

  --fields   The types are ${fieldTypes.join(', ')}. The first field names each record.
             The default is name:string.
  --dry-run  Lists the files, and writes none.

Examples:
  npm run generate -- feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date
  npm run generate -- use-case invoices mark-paid

The templates are in tools/generate/templates, for you to edit.`

await runCommand(help, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { fields: { type: 'string' }, 'dry-run': { type: 'boolean' } },
  })
  const files = await plan(positionals, values.fields)
  console.log([...files.keys()].map((file) => `  ${file}`).join('\n'))
  if (values['dry-run']) return console.log(`\nA dry run: none of these ${files.size} files was written.`)

  for (const [file, code] of files) {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, code, { flag: 'wx' })
  }
  if (!run('oxfmt', [...files.keys()])) {
    throw new Error('The files are written, but a template gave code that cannot be formatted.')
  }
  await generateRouteTree()

  const route = [...files.keys()].join().match(/src\/app\/routes(\/[\w-]+)/)?.[1]
  console.log(
    `\nWrote ${files.size} files.${route ? ` Open ${route} in \`npm run dev\`. Restart the example API if it is running.` : ''}`,
  )
})

async function plan([given, ...names]: string[], fields: string | undefined): Promise<Files> {
  const kinds = ['feature', ...unitKinds]
  const kind = given ?? (await ask(`What to generate (${kinds.join(', ')})`))
  if (!kinds.includes(kind)) {
    throw new Error(`"${kind}" cannot be generated. Choose one of: ${kinds.join(', ')}.`)
  }

  const extra = names[kind === 'feature' ? 1 : 2]
  if (extra) {
    throw new Error(
      `"${extra}" is one argument too many. Put --fields before a list of fields, with no spaces in it.`,
    )
  }
  if (kind === 'feature') {
    const name = names[0] ?? (await ask("The feature's name, such as invoices"))
    return planFeature('.', name, fields ?? (await askForFields()))
  }
  if (fields) throw new Error('--fields is only for a feature.')
  return planUnit(
    '.',
    kind,
    names[0] ?? (await ask('The feature')),
    names[1] ?? (await ask(`The ${kind}'s name`)),
  )
}

/** A slip in a long list should not cost the earlier answers. */
async function askForFields(): Promise<string> {
  const answer = await ask(
    `Its fields, as name:type with commas between (${fieldTypes.join(', ')})`,
    'name:string',
  )
  try {
    parseFields(answer)
    return answer
  } catch (error) {
    console.error(error instanceof Error ? error.message : error)
    return askForFields()
  }
}
