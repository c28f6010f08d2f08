import { basename } from 'node:path'
import { parseArgs } from 'node:util'
import { generateRouteTree } from '../build/routes.ts'
import { run } from '../cli/process.ts'
import { ask, runCommand } from '../cli/terminal.js'
import { catalogueCodes } from '../languages/codes.ts'
import { generateLanguage } from '../languages/update.ts'
import { connectionLines, generateApi } from './api/command.ts'
import { originIn } from './api/feature/plan.ts'
import { planOperations } from './api/operations/plan.ts'
import { storedApi } from './api/stored.ts'
import { extras, isExtra, parseExtras, stepsFor } from './extras.ts'
import { typeNames } from './field-types.ts'
import { parseFields } from './fields.ts'
import { planSignIn, signInKinds } from './plan-sign-in.ts'
import { listedIn, planExtra, planUnit, unitKinds } from './plan-unit.ts'
import { type Origin, planBareFeature, planFeature } from './plan.ts'
import { featuresIn } from './remove/feature-files.js'
import type { Files } from './render.ts'
import { help, refuseMisfits } from './usage.ts'
import { writeAll } from './write.ts'

await runCommand(help, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      fields: { type: 'string' },
      parent: { type: 'string' },
      api: { type: 'string' },
      id: { type: 'string' },
      param: { type: 'string', multiple: true },
      with: { type: 'string', multiple: true },
      bare: { type: 'boolean' },
      operations: { type: 'string' },
      set: { type: 'string', multiple: true },
      check: { type: 'boolean' },
      'dry-run': { type: 'boolean' },
    },
  })
  const kinds = ['feature', 'api', 'sign-in', 'language', ...unitKinds, ...extras]
  const [kind = await ask(`What to generate (${kinds.join(', ')})`), ...names] = positionals
  if (!kinds.includes(kind)) {
    throw new Error(`"${kind}" cannot be generated. Choose one of: ${kinds.join(', ')}.`)
  }
  refuseMisfits(kind, names, values)
  if (kind === 'api') return generateApi(names[0], values)
  if (kind === 'language') return console.log(generateLanguage('.', names[0], values['dry-run']))

  if (isExtra(kind)) names[0] ??= await ask('The feature')
  if (kind === 'feature') names[0] ??= await ask("The feature's name, such as invoices")
  const origin =
    values.api === undefined
      ? undefined
      : originIn('.', storedApi('.'), { ...values, name: names[0] ?? '', path: values.api })
  const files = await plan(kind, names, values, origin)
  console.log([...files.keys()].map((file) => `  ${file}`).join('\n'))
  if (origin?.remarks.length) console.log(origin.remarks.join('\n'))
  if (values['dry-run']) return console.log(`\nA dry run: none of these ${files.size} files was written.`)

  writeAll(files)
  if (!run('oxfmt', [...files.keys()])) {
    throw new Error('The files are written, but a template gave code that cannot be formatted.')
  }
  await generateRouteTree()

  if (kind === 'sign-in') {
    const name = basename([...files.keys()].join(), '.sign-in.ts')
    return console.log(`\nFit its paths to your server, and put this into .env: VITE_SIGN_IN=${name}`)
  }

  const route = [...files.keys()].join().match(/src\/app\/routes(\/[\w-]+)/)?.[1]
  const where = values.parent
    ? ` It shows on the page of each record of ${values.parent}.`
    : route && ` Open ${route} in \`npm run dev\`.`
  const hasRoutes = [...files.keys()].some((file) => file.startsWith('server/'))
  console.log(
    `\nWrote ${files.size} files.${where ?? ''}${hasRoutes ? ' Restart the example API if it is running.' : ''}`,
  )
  if (isExtra(kind)) console.log(stepsFor(kind, listedIn('.', names[0] ?? '')))
  if (catalogueCodes().length > 0) {
    console.log('To put its texts into the catalogues: npm run generate -- language')
  }
  if (origin || values.operations) console.log(connectionLines().join('\n'))
})

async function plan(
  kind: string,
  names: readonly string[],
  {
    fields,
    parent,
    id,
    bare,
    operations,
    set,
    with: wanted,
  }: {
    fields?: string
    parent?: string
    id?: string
    bare?: boolean
    operations?: string
    set?: string[]
    with?: string[]
  },
  origin?: Origin,
): Promise<Files> {
  if (kind === 'feature') {
    const [name = ''] = names
    if (bare) return planBareFeature('.', name)
    if (operations !== undefined) return planOperations('.', name, operations)
    const more = parseExtras(wanted?.join())
    if (more.length > 0 && featuresIn('.').includes(name)) {
      throw new Error(
        `"${name}" exists already. To add to it: ${more.map((extra) => `npm run generate -- ${extra} ${name}`).join(', and ')}`,
      )
    }
    return planFeature('.', name, origin ?? fields ?? (await askForFields()), parent, id, more)
  }
  if (isExtra(kind)) return planExtra('.', kind, names[0] ?? '')
  if (kind === 'sign-in') {
    return planSignIn('.', names[0] ?? (await ask(`The kind of server (${signInKinds.join(', ')})`)))
  }
  return planUnit(
    '.',
    kind,
    names[0] ?? (await ask('The feature')),
    names[1] ?? (await ask(`The ${kind}'s name`)),
    set?.join(),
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
