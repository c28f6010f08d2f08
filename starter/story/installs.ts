// A project as it is really installed: alone, ejected, in an npm workspace, and with pnpm.
import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf } from '@clean-react-starter/kit/tools/cli/packages.js'
import { tarballPlace } from '../create/packages.js'
import { expectDevToWork } from './dev.ts'
import { commit, edit, git, managerAt, npm, type Stage, workIn } from './stage.ts'

/** The most that a new project with no demos may have. */
const limits = { files: 200, lines: 8000, packages: 320 }

export async function playInstalls({ scratch, tarball, gitUrl }: Stage): Promise<void> {
  const bare = join(scratch, 'bare')
  npm(scratch, 'exec', '--yes', '--', gitUrl, 'bare', '--no-demos')
  npm(bare, 'ci')
  expectSmall(bare)
  managerAt('publint', binOf('publint'))(bare, 'run', '--strict', tarballPlace)
  npm(bare, 'run', 'check')
  assert.deepEqual(
    git(bare, 'status', '--short'),
    [],
    'Copy its route tree to starter/create/bare-route-tree.txt.',
  )

  // Its tests are its own, and its configs take additions.
  edit(bare, 'src/features/auth/views/account.tsx', "t('Sign out')", "t('Leave')")
  edit(bare, 'src/app/home/home-page.tsx', /^[^]*$/, ownHomePage)
  edit(bare, 'tailwind.config.ts', 'extend: {}', "extend: { colors: { brand: '#123456' } }")
  edit(bare, 'vite.config.ts', 'plugins: []', "build: { assetsDir: 'ours' }")
  writeFileSync(join(bare, 'e2e/ours.spec.ts'), ownSpec)
  workIn(bare)
  const built = readdirSync(join(bare, 'dist/ours')).find((file) => /^index-.*\.css$/.test(file))
  assert.match(readFileSync(join(bare, 'dist/ours', built ?? ''), 'utf8'), /#123456/)
  const maps = readdirSync(join(bare, 'dist-maps/ours')).map((file) =>
    readFileSync(join(bare, 'dist-maps/ours', file)),
  )
  assert.match(
    maps.join(),
    /kit\/core\/di\/container\.ts"/,
    "A build's source maps must lead to the kit's sources.",
  )
  await expectDevToWork(bare)

  commit(bare)
  npm(bare, 'run', 'eject')
  assert.ok(!existsSync(join(bare, 'vendor')))
  npm(bare, 'ci')
  workIn(bare, npm, 'feature notes')
  await expectDevToWork(bare, () =>
    edit(bare, 'packages/kit/devtools/launcher.tsx', '"Developer tools"', '"Our tools"'),
  )

  const root = join(scratch, 'workspace')
  mkdirSync(root)
  writeFileSync(join(root, 'package.json'), '{ "private": true, "workspaces": ["apps/*"] }')
  npm(root, 'exec', '--yes', '--', tarball, 'apps/web', '--no-demos')
  npm(root, 'install')
  workIn(join(root, 'apps/web'))

  const strict = join(scratch, 'with-pnpm')
  const pnpm = managerAt('pnpm', binOf('pnpm'))
  npm(scratch, 'exec', '--yes', '--', tarball, strict, '--no-demos')
  pnpm(strict, 'import')
  rmSync(join(strict, 'package-lock.json'))
  pnpm(strict, 'install')
  workIn(strict, pnpm)
  await expectDevToWork(strict)
  commit(strict)
  pnpm(strict, 'run', 'eject')
  pnpm(strict, 'run', 'check')
}

function expectSmall(project: string): void {
  const files = git(project, 'ls-files')
  const text = files.filter((file) => !['package-lock.json', tarballPlace].includes(file))
  const installed = JSON.parse(
    readFileSync(join(project, 'node_modules/.package-lock.json'), 'utf8'),
  ).packages
  const size = {
    files: files.length,
    lines:
      text
        .map((file) => readFileSync(join(project, file), 'utf8'))
        .join('')
        .split('\n').length - 1,
    packages: Object.values<{ inBundle?: true }>(installed).filter(({ inBundle }) => !inBundle).length,
  }
  console.log('A new project has', size)
  assert.ok(
    size.files <= limits.files && size.lines <= limits.lines && size.packages <= limits.packages,
    'It has grown too large.',
  )
}

const ownHomePage = `import type { ReactNode } from 'react'

export function HomePage(): ReactNode {
  return <h1 className="border-b border-brand">Welcome</h1>
}
`

const ownSpec = `import { expect, test } from './support/fixtures.ts'
import { signIn, signOut } from './support/sign-in.ts'

test('the helpers find a button that has been reworded', async ({ page }) => {
  await signIn(page, 'member')
  await expect(page.getByRole('button', { name: 'Leave' })).toBeVisible()
  await signOut(page)
})
`
