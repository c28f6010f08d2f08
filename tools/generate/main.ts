import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { generateRouteTree } from '../build/routes.ts'
import { run } from '../cli/process.ts'
import { ask, runCommand } from '../cli/terminal.js'
import { typeNames } from './field-types.ts'
import { parseFields } from './fields.ts'
import { planUnit, unitKinds } from './plan-unit.ts'
import { planFeature } from './plan.ts'
import type { Files } from './render.ts'

const help = `Adds a feature, or one unit to a feature, with its tests. It changes no file of yours.

  npm run generate -- feature <name> [--fields <name:type,…>] [--parent <feature>]
  npm run generate -- <${unitKinds.join('|')}> <feature> <name>

  --fields   Each is name:type, then :argument for an enum or a ref, then :optional.
             The types are ${typeNames.join(', ')}.
             The first field names each record. The default is name:string.
  --parent   The records belong to those of that feature, and show on its page.
  --dry-run  Lists the files, and writes none.

Examples:
  npm run generate -- feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date
  npm run generate -- feature tickets --fields title:string,status:enum:open/closed,customer:ref:customers,dueOn:date:optional
  npm run generate -- feature comments --parent tickets --fields body:text
  npm run generate -- use-case invoices mark-paid

The templates are in tools/generate/templates, for you to edit.`

await runCommand(help, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { fields: { type: 'string' }, parent: { type: 'string' }, 'dry-run': { type: 'boolean' } },
  })
  const files = await plan(positionals, values)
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

async function plan(
  [given, ...names]: string[],
  { fields, parent }: { fields?: string; parent?: string },
): Promise<Files> {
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
    return planFeature('.', name, fields ?? (await askForFields()), parent)
  }
  if (fields ?? parent) throw new Error(`--${fields ? 'fields' : 'parent'} is only for a feature.`)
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
    `Its fields, as name:type with commas between (${typeNames.join(', ')})`,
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
