import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'

beforeAll(() => void spawnSync(process.execPath, ['starter/create/carry.js']))

function inEmptyFolder() {
  const cwd = mkdtempSync(join(tmpdir(), 'create-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  return {
    at: (path: string) => join(cwd, path),
    create: (...args: string[]) =>
      spawnSync(process.execPath, [resolve('starter/create/main.js'), ...args], { cwd, encoding: 'utf8' }),
  }
}

test('a folder with a space gets a project with its own names, a repository, and no create tool', () => {
  const { create, at } = inEmptyFolder()

  expect(create('my café').stdout).toContain('cd "my café"\n  npm ci && npm run dev')

  const read = (file: string) => readFileSync(at(`my café/${file}`), 'utf8')
  expect(JSON.parse(read('package.json'))).toMatchObject({
    name: 'my-cafe',
    displayName: 'My Café',
    private: true,
  })
  expect(JSON.parse(read('package-lock.json')).name).toBe('my-cafe')
  expect(read('README.md')).toMatch(/^# My Café\n/)
  expect(['package.json', '.ci/run', '.gitignore', 'README.md'].map(read).join()).not.toMatch(
    /starter\/|test:starter/,
  )
  expect(['.git', 'starter'].map((path) => existsSync(at(`my café/${path}`)))).toEqual([true, false])
})

test('a folder with files is refused, and keeps them', () => {
  const { create, at } = inEmptyFolder()
  writeFileSync(at('notes.txt'), 'mine')

  expect(create('.')).toMatchObject({ status: 1, stderr: expect.stringContaining('not an empty folder') })
  expect(readdirSync(at('.'))).toEqual(['notes.txt'])
})

test('a folder with only .git keeps it as it is, and --no-demos leaves the demos out', () => {
  const { create, at } = inEmptyFolder()
  mkdirSync(at('.git'))
  writeFileSync(at('.git/HEAD'), 'mine')

  expect(create('.', '--no-demos').status).toBe(0)

  expect(readdirSync(at('.git'))).toEqual(['HEAD'])
  expect(readdirSync(at('src/features'))).toContain('auth')
  expect(existsSync(at('src/features/counter'))).toBe(false)
})

test('with no folder and no terminal, it says what is missing', () => {
  expect(inEmptyFolder().create()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Missing: The folder'),
  })
})
