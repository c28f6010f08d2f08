import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '../../packages/kit/tools/generate/remove/feature-files.js'
import { isInKit } from '../create/places.js'
import { importsIn, leavesKit, targetOf, withMovedImports } from './imports.js'
import { mergeFile } from './merge.js'
import { advice, placeInKit } from './moves.js'

/**
 * What becomes of one file. `from` is removed, unless another change writes it, and `content` is written to `path`.
 * @typedef {{ path: string, kind: Kind, from?: string, content?: Buffer, conflict?: string }} Change
 * @typedef {'added' | 'replaced' | 'moved' | 'merged' | 'forwarded' | 'removed' | 'kept'} Kind
 */

/**
 * `base` and `next` hold what the project would be on its own release and on this one, if nobody had edited it.
 * `own` lists the project's files.
 * @typedef {{ project: string, base: string, next: string, scratch: string }} Folders
 * @typedef {Folders & { own: ReadonlySet<string>, moves: ReadonlyMap<string, string> }} Ground
 */

const importsProject =
  'It imports a file of your project, which the kit may not. Hand that over as a service instead.'

/**
 * Compares the project with both releases.
 * @param {Ground} ground
 * @returns {Change[]}
 */
export function planChanges({ project, base, next, scratch, own, moves: released }) {
  const [before, after] = [new Set(filesIn(base)), new Set(filesIn(next))]
  const files = new Set([...before, ...own])
  const moves = new Map(
    [...released].filter(([old, now]) => after.has(now) && !(advice.has(old) && isEdited(old))),
  )

  /** @param {string} path */
  function isEdited(path) {
    const [was, ours] = [read(base, path), read(project, path)]
    // Removing a demo has formatted the manual's pages anew.
    const plain = (/** @type {Buffer} */ text) => text.toString().replaceAll(/\s+|-{2,}/g, '')
    return !!ours && !(was && (was.equals(ours) || (path.endsWith('.md') && plain(was) === plain(ours))))
  }

  /** @param {string} from @param {string} path @returns {Change} */
  function merged(from, path) {
    const [was, ours, now] = [read(base, from), read(project, from), read(next, path)].map(
      (text) => text ?? Buffer.alloc(0),
    )
    /** @param {Buffer} [content] */
    const moved = (content = Buffer.alloc(0)) => withMovedImports(content, { from, path, moves, files })
    const { content, conflict } = mergeFile(
      path,
      { base: moved(was), ours: moved(ours), next: now ?? Buffer.alloc(0) },
      scratch,
    )
    if (!content) return { path: from, kind: 'kept', conflict }
    const trespass = isInKit(path) && leavesKit(path, content) ? importsProject : undefined
    return {
      path,
      kind: 'merged',
      from: from === path ? undefined : from,
      content,
      conflict: conflict ?? trespass,
    }
  }

  /**
   * Of a file that is now in two places, the edits go where they fit, and by choice stay the project's.
   * @param {string} old @param {string} now
   */
  function followsIntoKit(old, now) {
    if (!isEdited(old) || !merged(old, old).conflict) return false
    const onlyPassesOn = /^export \* from /m.test(String(read(next, old)))
    return onlyPassesOn || !merged(old, now).conflict
  }

  /** A file of the team's own goes along with the kit's file that imports it. @type {string[]} */
  const companions = []
  for (const [old] of moves) {
    for (const specifier of isEdited(old) ? importsIn(old, read(project, old) ?? Buffer.alloc(0)) : []) {
      const target = targetOf(old, specifier, own)
      const place = target && !before.has(target) && !moves.has(target) && placeInKit(target)
      if (!place || after.has(place)) continue
      moves.set(target, place)
      companions.push(target)
    }
  }

  const origins = new Map(
    [...moves]
      .filter(([old, now]) => !after.has(old) || followsIntoKit(old, now))
      .map(([old, now]) => [now, old]),
  )
  const vacated = new Set(origins.values())

  /** @param {string} path @param {string | undefined} from @returns {Change[]} */
  function arriving(path, from) {
    const [was, ours, now] = [read(base, from ?? path), read(project, from ?? path), read(next, path)]
    if (!now) return []
    if (from && existsSync(join(project, path))) return [...arriving(path, undefined), ...leaving(from)]
    if (!ours && existsSync(join(project, path))) {
      return [{ path, kind: 'kept', conflict: 'The release has a file where you have a folder.' }]
    }
    // What the team has deleted stays deleted, but the kit needs all its files.
    if (!ours) return was && !(from && isInKit(path)) ? [] : [{ path, kind: 'added', content: now }]
    if (!from && (ours.equals(now) || was?.equals(now))) return []
    if (!isEdited(from ?? path) || (!from && vacated.has(path))) {
      return [{ path, kind: from ? 'moved' : 'replaced', from, content: now }]
    }
    const change = merged(from ?? path, path)
    if (change.content) return [change]
    return [...(from ? arriving(path, undefined) : []), ...(change.conflict ? [change] : [])]
  }

  /** @param {string} path @returns {Change[]} */
  function leaving(path) {
    if (!read(project, path)) return []
    const conflict =
      'The release no longer has it, but you changed it, so it stays. Delete it, or keep it as your own.'
    return [isEdited(path) ? { path, kind: 'kept', conflict } : { path, kind: 'removed', from: path }]
  }

  const changes = [
    ...[...after].flatMap((path) => arriving(path, origins.get(path))),
    ...companions.map((path) => merged(path, moves.get(path) ?? path)),
    ...[...before].filter((path) => !after.has(path) && !vacated.has(path)).flatMap(leaving),
  ]
  return changes.map((change) => ({
    ...change,
    conflict: change.conflict && (advice.get(change.path) ?? change.conflict),
  }))
}

/**
 * A checkout on Windows may have other line ends, which is no edit.
 * @param {string} folder @param {string} path
 */
export function read(folder, path) {
  const file = join(folder, path)
  if (!existsSync(file) || !statSync(file).isFile()) return undefined
  const bytes = readFileSync(file)
  return bytes.includes(0) ? bytes : Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
}
