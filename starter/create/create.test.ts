import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { filesIn } from '@clean-react-starter/kit/tools/generate/remove/feature-files.js'
import { expect, onTestFinished, test } from 'vitest'
import { belongsInProject } from './places.js'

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
    /(?<!react-)starter\/|test:starter/,
  )
  expect(['.git', 'starter'].map((path) => existsSync(at(`my café/${path}`)))).toEqual([true, false])
})

test("a project gets no package that only the starter's checks use, and npm accepts its lockfile", () => {
  const { create, at } = inEmptyFolder()
  create('app')

  const manifests = ['package.json', 'package-lock.json'].map((file) =>
    readFileSync(at(`app/${file}`), 'utf8'),
  )
  expect(manifests.join()).not.toMatch(
    /"node_modules\/(puppeteer|chromium-bidi|pnpm|publint|@?storybook|json-server|oidc-provider)/,
  )
  const listed = spawnSync('npm ls --all --package-lock-only', {
    cwd: at('app'),
    shell: true,
    encoding: 'utf8',
  })
  expect(JSON.parse(manifests[0]!).devDependencies['@clean-react-starter/kit']).toMatch(
    /^file:vendor\/.*\.tgz$/,
  )
  expect(listed).toMatchObject({ status: 0, stdout: expect.not.stringContaining('extraneous') })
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
  expect(['src/features/counter', 'tools'].filter((path) => existsSync(at(path)))).toEqual([])
})

test('with no folder and no terminal, it says what is missing', () => {
  expect(inEmptyFolder().create()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Missing: The folder'),
  })
})

test('--no-demos leaves no permission, route, text or cited file of the demos, and no broken link', () => {
  const { create, at } = inEmptyFolder()
  create('app', '--no-demos')
  const files = filesIn(at('app')).filter((file) => !file.startsWith('.git/'))
  const holding = (pattern: RegExp) =>
    files.filter((file) => pattern.test(readFileSync(at(`app/${file}`), 'utf8')))

  expect(holding(/bookmarks\.manage|content\.create/)).toEqual([])
  expect(
    holding(/^(```\w+|#:) \S*(\/(orders|destinations|counter)\b|docs\/examples)|OrdersRoute|Reiseziel/m),
  ).toEqual([])
  expect(files).toContain('src/app/route-tree.gen.ts')
  const broken = files
    .filter((file) => file.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(at(`app/${page}`), 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g)]
        .map(([, link]) => link!)
        .filter(
          (link) => !existsSync(link.startsWith('node_modules/') ? link : at(join('app', page, '..', link))),
        ),
    )
  expect(broken).toEqual([])
})

test('inside a repository, as in a workspace, it starts no second one', () => {
  const { create, at } = inEmptyFolder()
  spawnSync('git', ['init'], { cwd: at('.') })

  writeFileSync(at('package.json'), '{ "workspaces": ["apps/*"] }')

  expect(create('apps/web').stdout).toMatch(/It lies in a git repository[^]*npm install && /)
  expect(existsSync(at('apps/web/.git'))).toBe(false)
})

test("with Windows' paths too, what only the starter needs is left out", () => {
  const paths = ['starter\\create\\main.js', 'e2e\\starter\\a.spec.ts', 'src\\ui\\a.test.ts', 'src\\main.tsx']

  expect(paths.map(belongsInProject)).toEqual([false, false, false, true])
})
