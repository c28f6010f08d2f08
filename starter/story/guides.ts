import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tarballPlace } from '../create/packages.js'
import { belongsInProject, isInKit } from '../create/places.js'
import { addSpec, addSpecs, follow } from './follow.ts'
import { npmRun, readmeCommand } from './scratch.ts'
import { git, npm, type Stage } from './stage.ts'

/** A project with the demos generates every kind of code, loses the demos, and follows the manual's guides. */
export function playGuides({ scratch, tarball }: Stage): void {
  const project = join(scratch, 'my app')
  const script = (name: string, args?: string): void => npmRun(project, name, args)

  npm(scratch, 'exec', '--yes', '--', tarball, 'my app')
  const created = git(project, 'ls-files')
  const wanted = [
    ...git('.', 'ls-files').filter((file) => belongsInProject(file) && !isInKit(file)),
    tarballPlace,
  ]
  assert.deepEqual(created.toSorted(), wanted.toSorted(), 'Add what is missing to "files" in package.json.')

  npm(project, 'ci')
  script('generate', readmeCommand())
  script('generate', 'feature OrderItems --fields quantity:number')
  script('generate', 'feature people')
  script('generate', 'feature inventory')
  script(
    'generate',
    'feature news --fields publishedAt:datetime,class:string,site:url,views:integer,fee:decimal:optional,due_on:date,kind:enum:a/IN_DEPTH:optional,follows:ref:news:optional,scan:file,seen:boolean:optional',
  )
  for (const feature of ['invoices', 'auth']) {
    for (const unit of [
      'use-case mark-paid',
      'query find-one',
      'selector overdue',
      'transaction pin',
      'view summary',
      'view mark-paid-button',
      'query unpaid',
      'selector paid',
      'use-case rename',
      'reference people',
    ]) {
      script('generate', unit.replace(' ', ` ${feature} `))
    }
  }
  assert.deepEqual(git(project, 'diff', '--name-only'), ['src/app/route-tree.gen.ts'])

  script('remove', 'demos --yes')
  const afterRemoval = git(project, 'status', '--short')
  script('remove', 'demos --yes')
  assert.deepEqual(git(project, 'status', '--short'), afterRemoval)
  assert.deepEqual(readdirSync(join(project, 'src/features')), [
    'auth',
    'inventory',
    'invoices',
    'news',
    'order-items',
    'people',
  ])
  script('check')

  follow('guides/tutorial.md', project)
  follow('guides/help-desk.md', project)
  addSpec('starter/story/help-desk.spec.ts', project, 'help-desk.spec.ts')
  script(
    'generate',
    'feature visits --fields number:integer,nodeName:string,secretary:string,authorizationNumber:string,startsAt:datetime,style:enum:brief/IN_DEPTH',
  )
  follow('guides/settings.md', project)
  writeFileSync(join(project, 'src/app/own.ts'), readFileSync('starter/story/own.ts.txt'))
  script('check')
  addSpec('starter/story/own-settings.spec.ts', project, 'own-settings.spec.ts')
  addSpecs('starter/story/desk', project)
  addSpecs('starter/story/manual', project, 'manual-')

  // A project's own tests do not depend on its server's style, and hold when it is private.
  writeFileSync(
    join(project, '.env'),
    'VITE_GATEWAYS=remote\nVITE_API_STYLE=django\nVITE_ACCESS=private\nVITE_SIGN_IN=token\n',
  )
  script('test')
  script('build', '--logLevel error')

  // This installs Storybook. From then on, the stories' types are checked too.
  script('build:storybook', '--quiet --loglevel error')

  script('fix')
}
