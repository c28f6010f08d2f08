import { existsSync, mkdtempSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { demosIn, removeFeatures } from '../../packages/kit/tools/generate/remove/feature-files.js'
import { starterFiles, writeFiles, writeProject } from '../create/project.js'
import { git } from './git.js'
import { parseJson } from './merge.js'
import { planChanges } from './plan.js'
import { createWith, releaseOf, removerOf, writeRelease } from './releases.js'
import { reportOf } from './report.js'

/**
 * Merges this release into a project. Nothing is written until every file's fate is known.
 * @param {string} project @param {boolean} isDryRun
 */
export async function upgrade(project, isDryRun) {
  if (!['package.json', 'tools/run.js', 'src/core'].every((path) => existsSync(join(project, path)))) {
    throw new Error(
      'This is no project of this starter. Run it in the folder that holds package.json and src/core.',
    )
  }
  const manifest = parseJson('package.json', readFileSync(join(project, 'package.json')))
  const from = releaseOf(manifest)
  const to = releaseOf(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')))
  if (from === to) {
    return { report: `The project is on release ${to} already. Nothing has changed.`, hasConflicts: false }
  }
  if (from.localeCompare(to, 'en', { numeric: true }) > 0) {
    throw new Error(`The project is on release ${from}, and this is the older ${to}. Nothing has changed.`)
  }
  if (!isDryRun) refuseUnlessCommitted(project)

  const scratch = mkdtempSync(join(tmpdir(), 'upgrade-'))
  try {
    const changes = planChanges({
      project,
      scratch,
      ...(await bothReleases(project, from, manifest.displayName, scratch)),
    })
    if (!isDryRun) {
      refuseIfIgnored(project, changes)
      apply(project, changes)
    }
    const steps = readFileSync(new URL('../../docs/upgrade.md', import.meta.url), 'utf8')
    return {
      report: reportOf({ from, to, changes, isDryRun, steps }),
      hasConflicts: changes.some(({ conflict }) => conflict),
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

/**
 * What the project would be if it had begun on each release, and nobody had edited it.
 * @param {string} project @param {string} release @param {unknown} title @param {string} scratch
 */
async function bothReleases(project, release, title, scratch) {
  const clone = join(scratch, 'clone')
  const tool = writeRelease(release, clone)
  const isClone = existsSync(join(project, tool))
  const name =
    String(title)
      .replaceAll(/[^\p{L}\p{N}]+/gu, ' ')
      .trim() || 'app'
  const base = isClone ? clone : join(scratch, 'earlier', name)
  const next = join(scratch, 'this', name)

  if (isClone) writeFiles(next, starterFiles())
  else {
    createWith(clone, tool, base)
    writeProject(next, { hasDemos: true })
  }
  // A demo that is gone stays gone, and a feature of the team's own that took its name is not touched.
  const kept = demosIn(project)
  /** @param {string} folder */
  const goneFrom = (folder) => demosIn(folder).filter((demo) => !kept.includes(demo))
  const removeAsThen = await removerOf(clone)
  removeAsThen(base, goneFrom(base))
  removeFeatures(next, goneFrom(next))
  return { base, next }
}

/** @param {string} project */
function refuseUnlessCommitted(project) {
  const { status, stdout } = git(project, 'status', '--short', '--untracked-files=normal', '--', '.')
  if (status !== 0) {
    throw new Error('This is no git repository, so an upgrade could not be undone. Run git init, and commit.')
  }
  if (stdout.length > 0) {
    throw new Error(
      `Commit this work first, so that git can undo the upgrade. Nothing has changed.\n${stdout.toString()}`,
    )
  }
}

/**
 * git could not bring back a file that it ignores.
 * @param {string} project @param {readonly import('./plan.js').Change[]} changes
 */
function refuseIfIgnored(project, changes) {
  const tracked = new Set(git(project, 'ls-files', '-z').stdout.toString().split('\0'))
  const lost = changes
    .filter(({ kind }) => kind !== 'added' && kind !== 'kept')
    .map(({ path, from = path }) => from)
    .filter((path) => !tracked.has(path) && !/^package-lock\.json$|\.gen\.ts$/.test(path))
  if (lost.length > 0) {
    throw new Error(
      `git does not hold these files, so it could not undo their change. Add them first. Nothing has changed.\n  ${lost.join('\n  ')}`,
    )
  }
}

/** @param {string} project @param {readonly import('./plan.js').Change[]} changes */
function apply(project, changes) {
  for (const { path, content } of changes) if (content) writeFiles(project, [[path, content]])
  for (const path of changes.flatMap(({ from }) => from ?? [])) {
    rmSync(join(project, path))
    for (
      let folder = dirname(join(project, path));
      readdirSync(folder).length === 0;
      folder = dirname(folder)
    ) {
      rmdirSync(folder)
    }
  }
}
