// Projects that earlier releases created, and that a team has worked in, take this one and pass their checks.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { borrowPackages, npmRun, readmeCommand } from '../story/scratch.ts'
import { commit, edit, git, npm, type Stage, workIn } from '../story/stage.ts'
import { filesAt, filesOf, writeRelease } from './releases.js'

/** A file, where it lies afterwards, and what the team has put in it. */
type Edit = readonly [file: string, afterwards: string, from: RegExp, to: string]

const commits = {
  '0.1.0': 'aaade2c',
  '0.2.0': 'a00fa0f',
  '0.3.0': 'c27232a',
  '0.4.0': '343047e',
  '0.5.0': 'ce588ff',
  '0.6.0': '357e966',
  '0.7.0': '7213a3f',
}

const everyTeam: Edit[] = [
  ['src/ui/theme.css', 'src/ui/theme.css', /--radius: [^;]*/, '--radius: 0.125rem'],
  ['tailwind.config.ts', 'tailwind.config.ts', /(?<=extend: \{\n)/, "      screens: { wide: '100rem' },\n"],
  ['README.md', 'README.md', /$/, '\nAsk the shop team for access.\n'],
]

const inCore: Edit = [
  'src/core/gateway/http-policy.ts',
  'packages/kit/core/http/policy.ts',
  /^import /m,
  '// Our servers are slow.\nimport ',
]

export function playUpgrades({ scratch, tarball, gitUrl }: Stage): void {
  for (const [release, hash] of Object.entries(commits)) {
    assert.deepEqual(
      filesOf(release),
      filesAt(hash),
      `The ${release} that is kept is not the one that was made.`,
    )
  }

  // With the demos, an upgraded project is the very same as a new one: upgrade.test.ts holds that.

  /** Creates a project on a release, works in it, and upgrades it to the package at `source`. */
  function upgraded(release: string, source: string, edits: readonly Edit[]): string {
    const [clone, project] = [join(scratch, release), join(scratch, `shop on ${release}`)]
    const tool = writeRelease(release, clone)
    execFileSync(process.execPath, [join(dirname(tool), 'carry.js')], { cwd: clone })
    execFileSync(process.execPath, [join(clone, tool), project, '--no-demos'])

    borrowPackages(project)
    npmRun(project, 'generate', readmeCommand(), 'ignore')
    rmSync(join(project, 'node_modules'))
    for (const [file, , from, to] of edits) edit(project, file, from, to)
    commit(project)

    npm(project, 'exec', '--yes', '--', source, '--upgrade')
    for (const [, file, , text] of edits) {
      assert.ok(readFileSync(join(project, file), 'utf8').includes(text), `The edit of ${file} is lost.`)
    }
    assert.deepEqual(
      git(project, 'status', '--short').filter((line) => line.includes('invoice')),
      [],
    )
    npm(project, 'install')
    npm(project, 'run', 'fix')
    return project
  }

  const edited = upgraded('0.1.0', gitUrl, [...everyTeam, inCore])
  assert.ok(!existsSync(join(edited, 'vendor')))
  workIn(edited, npm, 'feature notes')

  // The manual's way to renew a feature of 0.1.0.
  npmRun(edited, 'remove', 'invoices --yes')
  npmRun(edited, 'generate', readmeCommand(), 'ignore')
  npmRun(edited, 'check')

  const bare = upgraded('0.2.0', tarball, everyTeam)
  assert.deepEqual(
    ['vendor', 'packages', 'src/core', 'tools', 'docs'].filter((path) => existsSync(join(bare, path))),
    ['vendor'],
  )
  assert.deepEqual(
    git(bare, 'status', '--short').filter((line) => /orders|counter|destinations/.test(line)),
    [],
  )
  workIn(bare, npm, 'feature notes')
}
