// Holds today's code to what was released: every export is still there under its path, and what the
// released generator wrote still passes `check` and its own tests.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { addSpec } from '../story/guide.ts'
import { borrowPackages, npmRun, scratchProject } from '../story/scratch.ts'

const release = 'aaade2c'

const { scratch, project } = scratchProject()
const released = join(scratch, 'released')
mkdirSync(released)
execFileSync('tar', ['-x', '-C', released], {
  input: execFileSync('git', ['archive', release], { maxBuffer: 1e9 }),
})
borrowPackages(released)

const scriptsOf = (folder: string): string[] =>
  Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts)
const lost = scriptsOf(released).filter((name) => !scriptsOf('.').includes(name))
if (lost.length > 0) throw new Error(`These released commands are gone: ${lost.join(', ')}.`)

writeFileSync(join(project, 'src/testing/released-exports.ts'), importsOfEveryExport())

npmRun(released, 'generate', 'feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date')
for (const unit of [
  'use-case mark-paid',
  'query find-one',
  'selector overdue',
  'transaction pin',
  'view summary',
]) {
  npmRun(released, 'generate', unit.replace(' ', ' invoices '))
}
for (const path of [
  'src/features/invoices',
  'src/app/routes/invoices.tsx',
  'server/features/invoices.ts',
  'e2e/invoices.spec.ts',
]) {
  cpSync(join(released, path), join(project, path), { recursive: true })
}
addSpec('starter/released/cures.spec.ts', project, 'invoices.cures.spec.ts')

execFileSync(process.execPath, ['tools/run.js', 'oxfmt', 'src/testing/released-exports.ts'], { cwd: project })
npmRun(project, 'check')
npmRun(project, 'test:unit', 'invoices')
npmRun(project, 'test:e2e', 'invoices')

rmSync(scratch, { recursive: true })
console.log(`\nAll that ${release} released still works.`)

/** A module that names each released export by its released path, so that the type checker misses none. */
function importsOfEveryExport(): string {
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
        ([, type = '', names = '']) => (names.match(/(type )?\w+/g) ?? []).map((name) => type + name),
      )
      const names = [...declared, ...passedOn].map(
        (name) => `${name} as ${name.replace('type ', '')}In${index}`,
      )
      const path = file.replaceAll('\\', '/').replace(/(\/index)?\.tsx?$/, '')
      return names.length > 0 ? `export { ${names.join(', ')} } from '@/${path}'\n` : []
    })
    .join('')
}
