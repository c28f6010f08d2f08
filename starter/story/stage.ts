import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { npmScript, readmeCommand } from './scratch.ts'

/** Where a story plays, and the two packages that a project can come from. */
export interface Stage {
  readonly scratch: string
  readonly tarball: string
  readonly gitUrl: string
}

/** Runs a package manager in a folder, and throws if it fails. */
export type Manager = (cwd: string, ...args: string[]) => void

// As in a new terminal: nothing of the npm that runs this, and none of the starter's own commands on the PATH.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_(local_prefix|user_agent)|package_)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.replaceAll(/[^:;]*node_modules[\\/]\.bin[:;]/g, ''),
  GIT_AUTHOR_NAME: 'CI',
  GIT_COMMITTER_NAME: 'CI',
  EMAIL: 'ci@example.com',
}

export function managerAt(name: string, script: string): Manager {
  return (cwd, ...args) => {
    console.log(`\n$ ${name} ${args.join(' ')}`)
    const { status } = spawnSync(process.execPath, [script, ...args], {
      cwd,
      env,
      stdio: ['ignore', 'inherit', 'inherit'],
    })
    assert.equal(status, 0, `${name} ${args.join(' ')} failed in ${cwd}`)
  }
}

export const npm = managerAt('npm', npmScript())

export function git(cwd: string, ...args: string[]): string[] {
  return execFileSync('git', args, { cwd, env, encoding: 'utf8' }).split('\n').filter(Boolean)
}

export function commit(project: string): void {
  git(project, 'add', '--all')
  git(project, 'commit', '--message', 'Work')
}

export function edit(project: string, file: string, from: RegExp | string, to: string): void {
  const code = readFileSync(join(project, file), 'utf8')
  assert.notEqual(code.replace(from, to), code, `${file} has no ${String(from)}.`)
  writeFileSync(join(project, file), code.replace(from, to))
}

/** What every project must be able to do: generate a feature, and pass `check`, `test` and `build`. */
export function workIn(project: string, manager = npm, feature = readmeCommand()): void {
  manager(project, 'run', 'generate', '--', ...feature.split(' '))
  for (const script of ['check', 'test', 'build']) manager(project, 'run', script)
}
