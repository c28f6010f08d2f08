import { spawnSync } from 'node:child_process'

/** Takes back all that is not committed, in this folder alone. */
export const undoCommand = 'git restore --staged --worktree . && git clean -fd'

/** @param {string} cwd @param {string[]} args */
export function git(cwd, ...args) {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, maxBuffer: 1e9 })
  if (error) throw new Error(`This needs git, which could not be run: ${error.message}`)
  return { status, stdout, stderr }
}

/**
 * @param {string} project
 * @param {string} change What is about to happen, such as "the upgrade".
 */
export function refuseUnlessCommitted(project, change) {
  const { status, stdout } = git(project, 'status', '--short', '--untracked-files=normal', '--', '.')
  if (status !== 0) {
    throw new Error(`This is no git repository, so ${change} could not be undone. Run git init, and commit.`)
  }
  if (stdout.length > 0) {
    throw new Error(
      `Commit this work first, so that git can undo ${change}. Nothing has changed.\n${stdout.toString()}\nIf all this is from a run that was interrupted, set it aside with: git stash push --include-untracked -- .`,
    )
  }
}
