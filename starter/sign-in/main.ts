// A private project with a generated feature, under each sign-in method. test:starter runs a larger one under `token`.
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { addSpec } from '../story/follow.ts'
import { npmRun, readmeCommand, scratchProject } from '../story/scratch.ts'

const { scratch, project } = scratchProject()
npmRun(project, 'generate', readmeCommand())
for (const spec of ['ways.spec.ts', 'sign-out.spec.ts', 'oidc.spec.ts']) {
  addSpec(`starter/sign-in/${spec}`, project, spec)
}
addSpec('e2e/starter/auth.spec.ts', project, 'auth.spec.ts')

const suite = ['e2e/auth.spec', 'e2e/ways.spec', 'e2e/sign-out.spec', 'e2e/invoices.spec']
const choose = (way: string): void =>
  writeFileSync(join(project, '.env'), `VITE_ACCESS=private\nVITE_SIGN_IN=${way}\n`)

for (const way of ['cookie', 'token']) {
  choose(way)
  npmRun(project, 'test:e2e', [...suite, '--project', 'remote'])
}

// The policy is in force there, and a violation of it fails a test.
choose('oidc')
npmRun(project, 'test:deploy', [...suite, 'e2e/oidc.spec', '--project', 'nginx under a path'])

rmSync(scratch, { recursive: true })
console.log('\nEach sign-in method holds.')
