// What only a packed kit does. A stand-in for npm notes what it is asked for, so nothing here needs a registry.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { firstUsePackages } from '@clean-react-starter/kit/tools/cli/first-use.js'
import { filesIn } from '@clean-react-starter/kit/tools/generate/remove/feature-files.js'
import { describe, expect, onTestFinished, test } from 'vitest'
import { installByLinks, kitCommandOf } from '../story/scratch.ts'
import { writeFiles, writeProject } from './project.js'
import { kitTarball } from './source.js'

function aProject({ isOffline = false, manager = 'npm' } = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'kit-'))
  onTestFinished(() => rmSync(scratch, { recursive: true }))
  const cwd = join(scratch, 'app')
  writeProject(cwd, { hasDemos: false, tarball: kitTarball() })
  installByLinks(cwd)
  rmSync(join(cwd, 'node_modules/json-server'))

  const bringsJsonServer = `mkdir node_modules/json-server && cp ${scratch}/json-server/* node_modules/json-server`
  writeFiles(scratch, [
    [
      `bin/${manager}`,
      `#!/bin/sh\necho "$@" >> ${scratch}/asked\n${isOffline ? 'exit 1' : bringsJsonServer}\n`,
    ],
    ['asked', ''],
    ['json-server/package.json', '{ "bin": "main.js" }'],
    ['json-server/main.js', "console.log('Serving', process.argv[2])"],
  ])
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=CI', '-c', 'user.email=ci@example.com', ...args], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    })
  for (const args of [['init'], ['add', '--all'], ['commit', '-m', 'Start']]) git(...args)

  const env = {
    ...process.env,
    PATH: join(scratch, 'bin') + delimiter + process.env.PATH,
    npm_config_user_agent: manager,
    npm_execpath: '',
  }
  return {
    git,
    at: (path: string) => join(cwd, path),
    asked: () => readFileSync(join(scratch, 'asked'), 'utf8'),
    kit: (...args: string[]) =>
      spawnSync(process.execPath, [kitCommandOf(cwd), ...args], { cwd, env, encoding: 'utf8' }),
  }
}

test('what comes on first use is what the starter is tested with', () => {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(devDependencies).toMatchObject(Object.fromEntries(firstUsePackages))
})

describe.skipIf(process.platform === 'win32')('a packed kit', { timeout: 90_000 }, () => {
  test('installs an extra when it is first used, says so, and carries on', () => {
    const { kit, asked } = aProject()

    expect(kit('json-server', 'db.json')).toMatchObject({
      stderr: expect.stringMatching(/Adding to devDependencies: json-server@\^0\.17/),
      stdout: 'Serving db.json\n',
    })
    expect(kit('json-server', 'db.json').stderr).toBe('')
    expect(asked()).toMatch(/^install --save-dev json-server@\S+\n$/)
  })

  test('with no network, names the line to run, also for a test that needs the extra', () => {
    const { kit, at } = aProject({ isOffline: true, manager: 'pnpm' })
    writeFileSync(at('src/a.test.ts'), 'await jsonServer({})')

    for (const command of ['json-server', 'test:unit']) {
      expect(kit(command)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('pnpm add --save-dev "json-server@'),
      })
    }
  })

  test('ejects as the very files of the starter, with its tests, and only from a committed tree', () => {
    const { kit, at, git, asked } = aProject()
    expect(kit('eject', '--dry-run').stdout).toMatch(/This will:[^]*packages\/kit[^]*delete vendor/)
    writeFileSync(at('notes.txt'), 'mine')
    expect(kit('eject')).toMatchObject({ status: 1, stderr: expect.stringContaining('notes.txt') })
    expect(git('status', '--short')).toBe('?? notes.txt\n')
    rmSync(at('notes.txt'))

    expect(kit('eject').status).toBe(0)

    const contents = (root: string) =>
      filesIn(root, 'packages/kit')
        .filter((file) => !/node_modules|\/\.tmp\//.test(file))
        .map((file) => [file, readFileSync(join(root, file), 'latin1')])
    expect(contents(at('.'))).toEqual(contents('.'))
    expect(readFileSync(at('package.json'), 'utf8')).toContain('"file:packages/kit"')
    expect([existsSync(at('vendor')), asked()]).toEqual([false, 'install\n'])
  })

  test('ejects into a workspace under pnpm', () => {
    const { kit, at } = aProject({ manager: 'pnpm' })

    expect(kit('eject').status).toBe(0)

    expect(readFileSync(at('pnpm-workspace.yaml'), 'utf8')).toBe('packages:\n  - packages/kit\n')
    expect(readFileSync(at('package.json'), 'utf8')).toContain('"workspace:*"')
  })

  test('leads from its types, and from a stack trace, to its sources', () => {
    const { kit, at } = aProject()
    const map = at('node_modules/@clean-react-starter/kit/dist/core/di/container.d.ts.map')
    const source = join(dirname(map), JSON.parse(readFileSync(map, 'utf8')).sources[0])
    expect(readFileSync(source, 'utf8')).toBe(readFileSync('packages/kit/core/di/container.ts', 'utf8'))

    writeFileSync(
      at('fails.ts'),
      "import { path } from '@clean-react-starter/kit/core/http/path.ts'\npath`/${'..'}`",
    )
    expect(kit('run', 'fails.ts').stderr).toMatch(/at .*kit\/core\/http\/path\.ts:\d+/)
  })

  test("takes a project's own template in place of its own", () => {
    const { kit, at } = aProject()
    const template = 'tools/generate/templates/units/selector/selectors/_unit_.ts.eta'
    mkdirSync(dirname(at(template)), { recursive: true })
    cpSync(`packages/kit/${template}`, at(template))
    writeFileSync(at(template), '// Ours.\n', { flag: 'a' })

    expect(kit('generate', 'selector', 'auth', 'late').status).toBe(0)

    expect(readFileSync(at('src/features/auth/selectors/late.ts'), 'utf8')).toContain('// Ours.')
    expect(existsSync(at('src/features/auth/selectors/late.test.ts'))).toBe(true)
  })
})
