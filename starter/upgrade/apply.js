import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { git, undoCommand } from '../../packages/kit/tools/cli/git.js'
import { removeWithEmptyFolders } from '../../packages/kit/tools/generate/remove/feature-files.js'
import { writeFiles } from '../create/project.js'

/** @typedef {import('./plan.js').Change} Change */

/**
 * Writes before it removes, and package.json last, so that a project claims a release only once it has all of it.
 * Whatever stops it half way, git holds every file that it has touched.
 * @param {string} project @param {readonly Change[]} changes
 */
export function apply(project, changes) {
  refuseIfIgnored(project, changes)
  // With a listener, Ctrl+C waits until this function has returned.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => {})

  const written = new Map(changes.flatMap(({ path, content }) => (content ? [[path, content]] : [])))
  const removed = changes.flatMap(({ from }) => (from && !written.has(from) ? from : []))
  try {
    writeFiles(
      project,
      [...written].filter(([path]) => path !== 'package.json'),
    )
    for (const path of new Set(removed)) removeWithEmptyFolders(join(project, path))
    writeFiles(
      project,
      [...written].filter(([path]) => path === 'package.json'),
    )
  } catch (cause) {
    throw new Error(
      `The upgrade stopped half way. ${String(cause)}\nNothing is lost. Take it back with: ${undoCommand}`,
      { cause },
    )
  }
}

/**
 * git could not bring back a file that it ignores.
 * @param {string} project @param {readonly Change[]} changes
 */
function refuseIfIgnored(project, changes) {
  const tracked = new Set(git(project, 'ls-files', '-z').stdout.toString().split('\0'))
  const lost = changes
    .filter(({ kind }) => kind !== 'kept')
    .flatMap(({ path, from = path }) => [...new Set([from, path])])
    .filter(
      (path) =>
        existsSync(join(project, path)) &&
        !tracked.has(path) &&
        !/^package-lock\.json$|\.gen\.ts$/.test(path),
    )
  if (lost.length > 0) {
    throw new Error(
      `git does not hold these files, so it could not undo their change. Add them first. Nothing has changed.\n  ${lost.join('\n  ')}`,
    )
  }
}
