import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { kitCommand } from '../../cli/process.ts'

const demo = ['src/features/toy/index.ts', 'server/features/toy.ts', 'e2e/toy.keyboard.spec.ts']
const own = ['src/features/orders/index.ts', 'e2e/toy-shop.spec.ts']

function aProject(more: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'remove-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  function write(file: string, text: string) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true })
    writeFileSync(join(cwd, file), text)
  }

  for (const file of demo) write(file, '// A demo: a toy.')
  for (const file of own) write(file, '')
  write('src/app/routes/__root.tsx', '')
  write('README.md', 'Before\n\n<!-- feature:toy -->\n\nToy\n\n<!-- /feature -->\n\nAfter\n')
  for (const [file, text] of Object.entries(more)) write(file, text)
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Start']]) {
    execFileSync('git', args, { cwd, stdio: 'ignore' })
  }

  return {
    write,
    readme: () => readFileSync(join(cwd, 'README.md'), 'utf8'),
    left: () => [...demo, ...own].filter((file) => existsSync(join(cwd, file))),
    remove: (...args: string[]) =>
      spawnSync(process.execPath, [kitCommand, 'remove', ...args], {
        cwd,
        encoding: 'utf8',
      }),
  }
}

test("it lists what goes, needs a yes, spares the user's own features, and changes nothing the second time", () => {
  const { remove, left, readme } = aProject()

  expect(remove('demos')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('server/features/toy.ts'),
  })
  expect(left()).toEqual([...demo, ...own])

  expect(remove('demos', '--yes').status).toBe(0)
  expect(remove('demos', '--yes')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('nothing has changed'),
  })
  expect(left()).toEqual(own)
  expect(readme()).toBe('Before\n\nAfter\n')
})

test('a feature that another imports is refused, even when forced', () => {
  const { remove, left } = aProject({
    'src/features/orders/views/a.tsx': "import { Toy } from '@/features/toy'",
  })
  expect(remove('toy', '--yes', '--force').stderr).toContain('src/features/orders/views/a.tsx imports toy')
  expect(left()).toEqual([...demo, ...own])
})

test('work that is not committed goes only when forced', () => {
  const { remove, write, left } = aProject()
  write('src/features/toy/draft.ts', 'mine')

  expect(remove('toy', '--yes').stderr).toContain('src/features/toy/draft.ts')
  expect(left()).toEqual([...demo, ...own])

  remove('toy', '--yes', '--force')
  expect(left()).toEqual(own)
})
