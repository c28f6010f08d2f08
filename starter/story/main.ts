// Plays a new user's whole story, outside this checkout: pack, create, generate, remove the demos,
// follow the two guides, check and test; then upgrade. It belongs to the starter, and is not copied into a project.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { placeInProject } from '../create/places.js'
import { playUpgrades } from '../upgrade/story.ts'
import { addSpec, addSpecs, follow } from './guide.ts'
import { staleExcerpts } from './manual.ts'
import { borrowPackages, npmRun, npmScript, readmeCommand } from './scratch.ts'

const starter = process.cwd()
const scratch = mkdtempSync(join(tmpdir(), 'starter-story-'))
const project = join(scratch, 'my app')
const env = { ...process.env, GIT_AUTHOR_NAME: 'CI', GIT_COMMITTER_NAME: 'CI', EMAIL: 'ci@example.com' }

function npm(cwd: string, ...args: string[]): void {
  console.log(`\n$ npm ${args.join(' ')}`)
  const { status } = spawnSync(process.execPath, [npmScript(), ...args], {
    cwd,
    env,
    stdio: ['ignore', 'inherit', 'inherit'],
  })
  assert.equal(status, 0, `npm ${args.join(' ')} failed in ${cwd}`)
}

const script = (name: string, args?: string): void => npmRun(project, name, args)
const git = (cwd: string, ...args: string[]): string[] =>
  execFileSync('git', args, { cwd, env, encoding: 'utf8' }).split('\n').filter(Boolean)

assert.deepEqual(staleExcerpts(), [], 'The manual quotes code that is no longer there.')

npm(starter, 'pack', '--silent', '--pack-destination', scratch)
const tarball = `file:${join(scratch, readdirSync(scratch)[0] ?? '')}`
const gitUrl = `git+${pathToFileURL(starter).href}`
npm(scratch, 'exec', '--yes', '--', tarball, 'my app')
const created = git(project, 'ls-files')
const wanted = git(starter, 'ls-files').flatMap((file) => placeInProject(file) ?? [])
assert.deepEqual(created.toSorted(), wanted.toSorted(), 'Add what is missing to "files" in package.json.')

npm(scratch, 'exec', '--yes', '--', gitUrl, 'bare', '--no-demos')
assert.deepEqual(readdirSync(join(scratch, 'bare/src/features')), ['auth'])
assert.ok(['.gitignore', 'package-lock.json'].every((file) => existsSync(join(scratch, 'bare', file))))
const bare = join(scratch, 'bare')
borrowPackages(bare)
npmRun(bare, 'check')
assert.deepEqual(
  git(bare, 'diff', '--name-only'),
  [],
  'Copy its route tree to starter/create/bare-route-tree.txt.',
)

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

follow('docs/tutorial.md', project)
follow('docs/help-desk.md', project)
addSpec('starter/story/help-desk.spec.ts', project, 'help-desk.spec.ts')
script(
  'generate',
  'feature visits --fields number:integer,nodeName:string,secretary:string,authorizationNumber:string,startsAt:datetime,style:enum:brief/IN_DEPTH',
)
follow('docs/settings.md', project)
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
script('build:storybook', '--quiet --loglevel error')

playUpgrades({ scratch, tarball, gitUrl, npm, git })

rmSync(scratch, { recursive: true })
console.log('\nThe whole story holds.')
