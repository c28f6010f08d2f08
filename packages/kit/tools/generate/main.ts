import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { generateRouteTree } from '../build/routes.ts'
import { kitFolder } from '../cli/home.js'
import { run } from '../cli/process.ts'
import { ask, runCommand } from '../cli/terminal.js'
import { catalogueCodes } from '../languages/codes.ts'
import { generateLanguage } from '../languages/update.ts'
import { connectionLines, generateApi } from './api/command.ts'
import { originIn } from './api/feature/plan.ts'
import { typeNames } from './field-types.ts'
import { parseFields } from './fields.ts'
import { planUnit, unitKinds } from './plan-unit.ts'
import { type Origin, planFeature } from './plan.ts'
import { type Files, templatesFolder } from './render.ts'

const help = `Adds a feature, or one unit to a feature, with its tests. It changes no file of yours.

  npm run generate -- feature <name> [--fields <name:type,…>] [--parent <feature>]
  npm run generate -- api [<file or URL>] [--check]
  npm run generate -- feature <name> --api <path>
  npm run generate -- language [<code>]
  npm run generate -- <${unitKinds.join('|')}> <feature> <name>

  --fields   Each is name:type, then :argument for an enum or a ref, then :optional.
             The types are ${typeNames.join(', ')}.
             The first field names each record. The default is name:string.
  --parent   The records belong to those of that feature, and show on its page.
  api        Writes src/api from an OpenAPI or Swagger document, and lists its resources.
             With no file or URL, it reads the last one again.
  --check    Writes nothing, and fails if src/api is out of date.
  --api      The fields and the requests are those of the resource at this path in src/api.
  language   Adds a language, or brings its catalogue up to date. With no code, it does so for each.
  --dry-run  Lists the files, and writes none.

Examples:
  npm run generate -- feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date
  npm run generate -- feature tickets --fields title:string,status:enum:open/closed,customer:ref:customers,dueOn:date:optional
  npm run generate -- feature comments --parent tickets --fields body:text
  npm run generate -- api http://127.0.0.1:8000/openapi.json
  npm run generate -- feature owners --api /owners
  npm run generate -- language de
  npm run generate -- use-case invoices mark-paid

The templates are in ${relative('.', join(kitFolder, templatesFolder))}.
To change one, copy it to the same path under ${templatesFolder} in your project.`

await runCommand(help, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      fields: { type: 'string' },
      parent: { type: 'string' },
      api: { type: 'string' },
      check: { type: 'boolean' },
      'dry-run': { type: 'boolean' },
    },
  })
  const kinds = ['feature', 'api', 'language', ...unitKinds]
  const [kind = await ask(`What to generate (${kinds.join(', ')})`), ...names] = positionals
  if (!kinds.includes(kind)) {
    throw new Error(`"${kind}" cannot be generated. Choose one of: ${kinds.join(', ')}.`)
  }
  refuseMisfits(kind, names, values)
  if (kind === 'api') return generateApi(names[0], values)
  if (kind === 'language') return console.log(generateLanguage('.', names[0], values['dry-run']))

  const origin = values.api === undefined ? undefined : originIn('.', values.api)
  const files = await plan(kind, names, origin ?? values.fields, values.parent)
  console.log([...files.keys()].map((file) => `  ${file}`).join('\n'))
  if (origin?.remarks.length) console.log(`\n${origin.remarks.join('\n')}`)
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
  if (catalogueCodes().length > 0) {
    console.log('To put its texts into the catalogues: npm run generate -- language')
  }
  if (origin) console.log(connectionLines().join('\n'))
})

function refuseMisfits(kind: string, names: readonly string[], flags: object): void {
  const extra = names[['feature', 'api', 'language'].includes(kind) ? 1 : 2]
  if (extra) {
    const advice =
      kind === 'api'
        ? 'Put a path with spaces in quotes.'
        : kind === 'language'
          ? 'Add one language at a time.'
          : 'Put --fields before a list of fields, with no spaces in it.'
    throw new Error(`"${extra}" is one argument too many. ${advice}`)
  }
  const misplaced = kind === 'feature' ? undefined : ['fields', 'parent', 'api'].find((flag) => flag in flags)
  if (misplaced) throw new Error(`--${misplaced} is only for a feature.`)
  if ('check' in flags && kind !== 'api') throw new Error('--check is only for api.')
  const rival = 'api' in flags && ['fields', 'parent'].find((flag) => flag in flags)
  if (rival) throw new Error(`--api cannot go with --${rival}: the document decides what the feature has.`)
}

async function plan(
  kind: string,
  names: readonly string[],
  from?: string | Origin,
  parent?: string,
): Promise<Files> {
  if (kind === 'feature') {
    const name = names[0] ?? (await ask("The feature's name, such as invoices"))
    return planFeature('.', name, from ?? (await askForFields()), parent)
  }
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
