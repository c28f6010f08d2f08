import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { kitCommand } from './process.ts'

function runAs(version: string) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`
  return spawnSync(process.execPath, ['--import', pretend, kitCommand, 'run', 'oxfmt', '--version'], {
    encoding: 'utf8',
  })
}

test.each(['18.20.4', '20.9.0', '21.7.0'])(
  'Node %s is told its version and the one needed, in one line',
  (version) => {
    const { status, stderr } = runAs(version)
    expect(status).toBe(1)
    expect(stderr.trim()).toMatch(new RegExp(`^This is Node ${version}, and the project needs \\^20\\.19.*$`))
  },
)

test.each(['20.19.0', '24.0.0', '26.1.0'])('Node %s runs the command', (version) => {
  expect(runAs(version).status).toBe(0)
})

const run = (args: string[], { cwd = '.', env = {} } = {}) =>
  spawnSync(process.execPath, [kitCommand, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  })

test('a package is found in the root of a workspace', () => {
  const root = mkdtempSync(join(tmpdir(), 'workspace-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const tool = join(root, 'node_modules/tool')
  for (const folder of [tool, join(root, 'apps/web')]) mkdirSync(folder, { recursive: true })
  writeFileSync(join(tool, 'package.json'), '{ "bin": "main.js" }')
  writeFileSync(join(tool, 'main.js'), "console.log('found')")

  expect(run(['run', 'tool'], { cwd: join(root, 'apps/web') }).stdout).toBe('found\n')
})

test('an unknown command lists those that there are', () => {
  expect(run(['constructor'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('dev, dev:remote'),
  })
})

test('docs gives the path of each page whose name fits', () => {
  const pages = run(['docs', 'Tutorial']).stdout.trim().split('\n')
  expect(pages.map((page) => [basename(page), existsSync(page)])).toEqual([['tutorial.md', true]])
})

test('the -- that pnpm passes on does not turn flags into names', () => {
  expect(run(['dev', '--', '--version']).stdout).toMatch(/^vite\//)
})

test('when npm has kept a flag, as under PowerShell, nothing runs and it says how to type it', () => {
  const env = { npm_config_dry_run: 'true', npm_lifecycle_event: 'generate' }

  expect(run(['generate', 'feature', 'x'], { env })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining("npm run generate '--' … --dry-run"),
  })
})
