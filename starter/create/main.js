#!/usr/bin/env node
// npx installs no devDependencies, so this tool and all that it imports run on plain Node.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { requireSupportedNode } from '../../tools/cli/node-version.js'
import { ask, runCommand } from '../../tools/cli/terminal.js'
import { writeProject } from './project.js'

requireSupportedNode()

const help = `Writes a new project into a folder that is new, empty, or holds only .git.

  npx <package or git URL> <folder> [--no-demos]

  --no-demos  Leaves out the counter, orders and destinations.`

await runCommand(help, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'no-demos': { type: 'boolean' } },
  })
  if (positionals.length > 1) throw new Error('Give one folder. If its name has a space, put it in quotes.')
  const given = positionals[0] ?? (await ask('The folder for the new project'))
  const folder = resolve(given)

  if (
    existsSync(folder) &&
    (!statSync(folder).isDirectory() || readdirSync(folder).some((entry) => entry !== '.git'))
  ) {
    throw new Error(`${folder} is not an empty folder. Choose another; nothing has been written.`)
  }

  const title = writeProject(folder, { hasDemos: !values['no-demos'] })
  const note = existsSync(join(folder, '.git'))
    ? 'Its git repository is as you left it.'
    : startRepository(folder)
  console.log(
    `Created ${title}. ${note}\n\n  cd ${/^[\w./-]+$/.test(given) ? given : `"${given}"`}\n  npm ci && npm run dev\n`,
  )
})

/** @param {string} cwd */
function startRepository(cwd) {
  /** @param {string[]} args */
  const git = (...args) => spawnSync('git', args, { cwd, stdio: 'ignore' }).status === 0
  if (!git('init', '--initial-branch=main')) return 'git could not be run, so it has no repository.'
  const isCommitted = git('add', '--all') && git('commit', '--message', 'Start the project')
  return isCommitted
    ? 'Its first commit is made.'
    : 'Nothing is committed yet: check that git knows your name and email.'
}
