import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '../../packages/kit/tools/generate/remove/feature-files.js'
import { mergeFile } from './merge.js'
import { movesBetween } from './moves.js'

/**
 * What becomes of one file. `from` is removed, and `content` is written to `path`.
 * @typedef {{ path: string, kind: Kind, from?: string, content?: Buffer, conflict?: string }} Change
 * @typedef {'added' | 'replaced' | 'moved' | 'merged' | 'removed' | 'kept'} Kind
 */

/**
 * Compares the project with the release that it came from, and with this one. A file in neither is not looked at.
 * @param {{ project: string, base: string, next: string, scratch: string }} folders
 * @returns {Change[]}
 */
export function planChanges({ project, base, next, scratch }) {
  const [before, after] = [new Set(filesIn(base)), new Set(filesIn(next))]
  const moves = [...movesBetween(base, next, (path) => after.has(path) && !before.has(path))].filter(
    ([old]) => before.has(old) && !after.has(old),
  )
  const origins = new Map(moves.map(([old, now]) => [now, old]))

  /** @param {string} path @param {string | undefined} from @returns {Change[]} */
  function arriving(path, from) {
    const [was, ours, now] = [read(base, from ?? path), read(project, from ?? path), read(next, path)]
    if (!now) return []
    if (from && existsSync(join(project, path))) return [...arriving(path, undefined), ...leaving(from)]
    if (!ours && existsSync(join(project, path))) {
      return [{ path, kind: 'kept', conflict: 'The release has a file where you have a folder.' }]
    }
    if (!ours) return was ? [] : [{ path, kind: 'added', content: now }]
    if (ours.equals(now) || was?.equals(now)) {
      return from ? [{ path, kind: 'moved', from, content: ours }] : []
    }
    if (was?.equals(ours)) return [{ path, kind: from ? 'moved' : 'replaced', from, content: now }]

    const merged = mergeFile(path, { base: was ?? Buffer.alloc(0), ours, next: now }, scratch)
    if (merged.content) return [{ path, kind: 'merged', from, ...merged }]
    return merged.conflict ? [{ path: from ?? path, kind: 'kept', conflict: merged.conflict }] : []
  }

  /** @param {string} path @returns {Change[]} */
  function leaving(path) {
    const ours = read(project, path)
    if (!ours) return []
    return read(base, path)?.equals(ours)
      ? [{ path, kind: 'removed', from: path }]
      : [
          {
            path,
            kind: 'kept',
            conflict:
              'The release no longer has it, but you changed it, so it stays. Delete it, or keep it as your own.',
          },
        ]
  }

  return [
    ...[...after].flatMap((path) => arriving(path, origins.get(path))),
    ...[...before]
      .filter((path) => !after.has(path) && !moves.some(([old]) => old === path))
      .flatMap(leaving),
  ]
}

/**
 * A checkout on Windows may have other line ends, which is no edit.
 * @param {string} folder @param {string} path
 */
function read(folder, path) {
  const file = join(folder, path)
  if (!existsSync(file) || !statSync(file).isFile()) return undefined
  const bytes = readFileSync(file)
  return bytes.includes(0) ? bytes : Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
}
