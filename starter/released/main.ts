// Holds today's code to what was released: every export is still there under its path, and what each
// release's generator wrote still passes `check` and its own tests.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '@clean-react-starter/kit/tools/generate/remove/feature-files.js'
import { addSpec } from '../story/follow.ts'
import { borrowPackages, kitCommandOf, npmRun, scratchProject } from '../story/scratch.ts'

/** The commit of each release, and what its generator is asked for. No two may write the same feature. */
const releases = {
  aaade2c: [
    'feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date',
    ...unitsOf('invoices', 'mark-paid'),
  ],
  a00fa0f: [
    'feature customers --fields name:string,email:email,phone:string:optional',
    'feature tickets --fields title:string,body:text,status:enum:open/pending/closed,customer:ref:customers,tags:tags,dueOn:date:optional,attachment:file:optional',
    'feature comments --parent tickets --fields body:text',
    'feature visits --fields startsAt:datetime,fee:decimal,billedOn:date',
    ...unitsOf('tickets', 'close-ticket'),
  ],
}

const { scratch, project } = scratchProject()

for (const [release, commands] of Object.entries(releases)) {
  const released = join(scratch, release)
  mkdirSync(released)
  execFileSync('tar', ['-x', '-C', released], {
    input: execFileSync('git', ['archive', release], { maxBuffer: 1e9 }),
  })
  borrowPackages(released)

  const lost = scriptsOf(released).filter((name) => !scriptsOf('.').includes(name))
  if (lost.length > 0) throw new Error(`These commands of ${release} are gone: ${lost.join(', ')}.`)

  writeFileSync(join(project, `src/testing/exports-of-${release}.ts`), importsOfEveryExport(released))

  const before = new Set(filesIn(released))
  for (const command of commands) npmRun(released, 'generate', command)
  for (const file of filesIn(released)) {
    if (!before.has(file)) cpSync(join(released, file), join(project, file))
  }
}

addSpec('starter/story/desk/desk.ts', project, 'desk.ts')
addSpec('starter/released/cures.spec.ts', project, 'cures.spec.ts')
const cures = join(project, 'e2e/cures.spec.ts')
writeFileSync(cures, readFileSync(cures, 'utf8').replace('../story/desk/', './'))
execFileSync(process.execPath, [kitCommandOf(project), 'run', 'oxfmt', 'src/testing', cures], {
  cwd: project,
})

const features = Object.values(releases)
  .flat()
  .flatMap((command) => /^feature (\S+)/.exec(command)?.[1] ?? [])
npmRun(project, 'check')
npmRun(project, 'test:unit', features)
npmRun(project, 'test:e2e', [...features, 'cures'])

rmSync(scratch, { recursive: true })
console.log(`\nAll that ${Object.keys(releases).join(' and ')} released still works.`)

function unitsOf(feature: string, useCase: string): string[] {
  return [`use-case ${useCase}`, 'query find-one', 'selector overdue', 'transaction pin', 'view summary'].map(
    (unit) => unit.replace(' ', ` ${feature} `),
  )
}

function scriptsOf(folder: string): string[] {
  return Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts)
}

/** A module that names each released export by its released path, so that the type checker misses none. */
function importsOfEveryExport(released: string): string {
  const modules = ['core', 'ui', 'testing']
    .flatMap((folder) =>
      readdirSync(join(released, 'src', folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((file) => /(?<!\.test|\.stories)\.tsx?$/.test(file))

  return modules
    .flatMap((file, index) => {
      const code = readFileSync(join(released, 'src', file), 'utf8')
      const declared = [...code.matchAll(/^export (?:async )?(\w+) (\w+)/gm)].map(
        ([, kind = '', name = '']) => (['type', 'interface'].includes(kind) ? `type ${name}` : name),
      )
      const passedOn = [...code.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(
        ([, type = '', names = '']) =>
          (names.replaceAll(/\w+ as /g, '').match(/(type )?\w+/g) ?? []).map((name) => type + name),
      )
      const names = [...declared, ...passedOn].map(
        (name) => `${name} as ${name.replace('type ', '')}In${index}`,
      )
      const path = file.replaceAll('\\', '/').replace(/(\/index)?\.tsx?$/, '')
      return names.length > 0 ? `export { ${names.join(', ')} } from '@/${path}'\n` : []
    })
    .join('')
}
