// Projects that earlier releases created, and that a team has worked in, take this one and pass their checks.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { borrowPackages, npmRun, readmeCommand } from '../story/scratch.ts'
import { filesAt, filesOf, writeRelease } from './releases.js'

interface Stage {
  readonly scratch: string
  readonly tarball: string
  readonly gitUrl: string
  readonly npm: (cwd: string, ...args: string[]) => void
  readonly git: (cwd: string, ...args: string[]) => string[]
}

/** A file, where it lies afterwards, and what the team has put in it. */
type Edit = readonly [file: string, afterwards: string, from: RegExp, to: string]

const everyTeam: Edit[] = [
  ['src/ui/theme.css', 'src/ui/theme.css', /--radius: [^;]*/, '--radius: 0.125rem'],
  ['README.md', 'README.md', /$/, '\nAsk the shop team for access.\n'],
]

/** Each release's commit, and an edit of a file that has moved since. */
const releases = {
  '0.1.0': {
    commit: 'aaade2c',
    moved: [
      'src/core/gateway/http-policy.ts',
      'src/core/http/policy.ts',
      /^import /m,
      '// Our servers are slow.\nimport ',
    ],
  },
  '0.2.0': {
    commit: 'a00fa0f',
    moved: [
      'src/core/form/decimal-input.ts',
      'src/core/form/spelling.ts',
      /$/,
      '\n// Our prices have commas.\n',
    ],
  },
} satisfies Record<string, { commit: string; moved: Edit }>

export function playUpgrades({ scratch, tarball, gitUrl, npm, git }: Stage): void {
  /** Creates a project on a release, works in it, and upgrades it to the package at `source`. */
  function upgraded(
    release: keyof typeof releases,
    source: string,
    name: string,
    ...flags: string[]
  ): string {
    const { commit, moved } = releases[release]
    assert.deepEqual(
      filesOf(release),
      filesAt(commit),
      `The ${release} that is kept is not the one that was made.`,
    )
    const [clone, project] = [join(scratch, release), join(scratch, name)]
    const tool = writeRelease(release, clone)
    execFileSync(process.execPath, [join(dirname(tool), 'carry.js')], { cwd: clone })
    execFileSync(process.execPath, [join(clone, tool), project, ...flags])

    borrowPackages(project)
    npmRun(project, 'generate', readmeCommand(), 'ignore')
    rmSync(join(project, 'node_modules'))
    const edits = [moved, ...everyTeam]
    for (const [file, , from, to] of edits) {
      writeFileSync(join(project, file), readFileSync(join(project, file), 'utf8').replace(from, to))
    }
    appendFileSync(join(project, '.git/info/exclude'), 'node_modules\n')
    git(project, 'add', '--all')
    git(project, 'commit', '--message', 'Work')

    npm(project, 'exec', '--yes', '--', source, '--upgrade')
    for (const [, file, , text] of edits) {
      assert.ok(readFileSync(join(project, file), 'utf8').includes(text), `The edit of ${file} is lost.`)
    }
    assert.deepEqual(
      git(project, 'status', '--short').filter((line) => line.includes('invoice')),
      [],
    )
    return project
  }

  const withDemos = upgraded('0.1.0', gitUrl, 'with demos')
  borrowPackages(withDemos)
  npmRun(withDemos, 'check')
  npmRun(withDemos, 'test:unit', 'src/')
  npmRun(withDemos, 'test:e2e', 'invoices')

  // The manual's way to renew a feature of 0.1.0.
  npmRun(withDemos, 'remove', 'invoices --yes')
  npmRun(withDemos, 'generate', readmeCommand(), 'ignore')
  npmRun(withDemos, 'check')

  const bare = upgraded('0.2.0', tarball, 'without demos', '--no-demos')
  assert.deepEqual(
    git(bare, 'status', '--short').filter((line) => /orders|counter|destinations/.test(line)),
    [],
  )
  npm(bare, 'ci')
  npmRun(bare, 'check')
  npmRun(bare, 'test')
}
