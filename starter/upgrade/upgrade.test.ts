import { execFileSync, spawnSync } from 'node:child_process'
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { filesIn } from '@clean-react-starter/kit/tools/generate/remove/feature-files.js'
import { beforeAll, expect, test } from 'vitest'
import { starterFiles, writeFiles, writeProject } from '../create/project.js'
import { createWith, removerOf, writeRelease } from './releases.js'

let scratch = ''

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'upgrades-'))
  execFileSync(process.execPath, ['starter/create/carry.js'])
  createWith(join(scratch, 'clone'), writeRelease('0.1.0', join(scratch, 'clone')), join(scratch, 'shop'))
  return () => rmSync(scratch, { recursive: true })
})

/** A copy of a project on 0.1.0, inside a repository as in a workspace. */
function released(kind: 'shop' | 'clone') {
  const root = mkdtempSync(join(scratch, 'repository-'))
  const cwd = join(root, 'apps/web')
  cpSync(join(scratch, kind), cwd, { recursive: true })
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=CI', '-c', 'user.email=ci@example.com', ...args], {
      cwd: root,
      encoding: 'utf8',
      stdio: 'pipe',
    })
  git('init')
  const read = (file: string) => readFileSync(join(cwd, file), 'utf8')
  return {
    cwd,
    git,
    read,
    has: (file: string) => existsSync(join(cwd, file)),
    edit(file: string, from: string | RegExp, to: string) {
      expect(read(file)).toMatch(from)
      writeFileSync(join(cwd, file), read(file).replace(from, to))
    },
    commit: () => git('add', '--all') + git('commit', '--message', 'Work'),
    upgrade: (...args: string[]) =>
      spawnSync(process.execPath, [resolve('starter/create/main.js'), '--upgrade', ...args], {
        cwd,
        encoding: 'utf8',
      }),
  }
}

/** The files in which two folders differ. */
function differing(a: string, b: string) {
  const textOf = (file: string) => existsSync(file) && readFileSync(file, 'latin1')
  return [...new Set([...filesIn(a), ...filesIn(b)])].filter(
    (file) => textOf(join(a, file)) !== textOf(join(b, file)),
  )
}

test('a project that nobody edited becomes a new one; a dry run and a second run change nothing', () => {
  const { cwd, git, commit, upgrade } = released('shop')
  commit()
  writeProject(join(scratch, 'new/shop'), { hasDemos: true })

  expect(upgrade('--dry-run').stdout).toContain('src/core/errors.ts → src/core/use-case/errors.ts')
  expect(git('status', '--short')).toBe('')

  expect(upgrade()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Left to do by hand:\n1\. [^]*npm install/),
  })
  expect(differing(cwd, join(scratch, 'new/shop'))).toEqual([])
  expect(upgrade().stdout).toContain('already')
})

test('a clone becomes a clone of this release, under its own name', () => {
  const { cwd, read, edit, commit, upgrade } = released('clone')
  rmSync(join(cwd, 'tools/create/carried.json'))
  edit('package.json', '"name": "clean-react-starter"', '"name": "shop"')
  commit()
  writeFiles(join(scratch, 'new/clone'), starterFiles())

  expect(upgrade().status).toBe(0)

  expect(differing(cwd, join(scratch, 'new/clone'))).toEqual(['package.json'])
  expect(JSON.parse(read('package.json'))).toEqual({
    ...JSON.parse(readFileSync('package.json', 'utf8')),
    name: 'shop',
    version: '0.1.0',
  })
})

test("edits follow a file that moves, and the team's scripts, dependencies, features and deletions stand", async () => {
  const { cwd, read, has, edit, commit, upgrade } = released('shop')
  const removeFeatures = await removerOf(join(scratch, 'clone'))
  removeFeatures(cwd, ['counter', 'orders'])
  rmSync(join(cwd, 'Dockerfile'))
  writeFiles(cwd, [['src/features/orders/index.ts', 'export const mine = 1\n']])
  appendFileSync(join(cwd, 'src/core/calendar-day.ts'), '\n// Ours.\n')
  appendFileSync(join(cwd, 'src/core/events.ts'), '\n// Ours.\n')
  edit('package.json', '"scripts": {', '"scripts": { "seed": "node seed.js",')
  edit('package.json', '"dependencies": {', '"dependencies": { "date-fns": "^4.0.0",')
  edit('vite.config.ts', /\n/g, '\r\n')
  commit()

  expect(upgrade()).toMatchObject({ status: 0, stderr: '' })

  for (const file of ['src/core/text/calendar-day.ts', 'src/core/use-case/events.ts']) {
    expect(read(file)).toBe(`${readFileSync(file, 'utf8')}\n// Ours.\n`)
  }
  expect(read('vite.config.ts')).toBe(readFileSync('vite.config.ts', 'utf8'))
  expect(JSON.parse(read('package.json'))).toMatchObject({
    name: 'shop',
    scripts: { seed: 'node seed.js', check: 'node tools/run.js tools/lint/check.ts' },
    dependencies: { 'date-fns': '^4.0.0', oauth4webapi: expect.any(String) },
  })
  expect(filesIn(cwd, 'src/features/orders')).toEqual(['src/features/orders/index.ts'])
  expect(
    ['src/core/events.ts', 'src/features/counter', 'e2e/orders.people.spec.ts', 'Dockerfile'].filter(has),
  ).toEqual([])
  expect(has('e2e/destinations.people.spec.ts')).toBe(true)
})

test('a real conflict gets marks, and every kind is listed with nothing lost', () => {
  const { cwd, read, edit, commit, upgrade } = released('shop')
  edit('src/core/errors.ts', 'The server took too long to answer.', 'Our server is slow today.')
  edit('package.json', 'tools/check.ts"', 'tools/check.ts && stylelint"')
  appendFileSync(join(cwd, 'src/features/orders/gateways/orders.api.ts'), '// Ours.\n')
  writeFiles(cwd, [['src/settings.ts', 'export const ours = 1\n']])
  commit()

  const { status, stdout } = upgrade()

  expect(status).toBe(1)
  expect(
    stdout
      .slice(stdout.indexOf('Conflicts'))
      .match(/(?<=^ {2})\S.*/gm)
      ?.toSorted(),
  ).toEqual([
    'package.json',
    'src/core/errors.ts → src/core/use-case/errors.ts',
    'src/features/orders/gateways/orders.api.ts',
    'src/settings.ts',
  ])
  expect(read('src/core/use-case/errors.ts')).toMatch(
    /^<{7} yours\n[^]*slow today[^]*^={7}\n[^]*^>{7} this release/m,
  )
  expect(read('src/settings.ts')).toContain('export const ours')
  expect(read('src/features/orders/gateways/orders.api.ts')).toContain('// Ours.')
  expect(JSON.parse(read('package.json')).scripts.check).toContain('stylelint')
})

test('uncommitted work, a file that git ignores, and an older release are refused', () => {
  const { cwd, git, edit, commit, upgrade } = released('shop')
  appendFileSync(join(cwd, '.gitignore'), 'AGENTS.md\n')
  commit()
  expect(upgrade()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/could not undo[^]*AGENTS\.md/),
  })

  writeFileSync(join(cwd, 'notes.txt'), 'mine')
  expect(upgrade()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Commit this work[^]*notes\.txt/),
  })

  edit('package.json', '{', '{ "starterRelease": "0.10.0",')
  commit()
  expect(upgrade()).toMatchObject({ status: 1, stderr: expect.stringContaining('older') })
  expect(git('status', '--short')).toBe('')
})
