import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { git } from '../../packages/kit/tools/cli/git.js'
import { writeFiles } from '../create/project.js'

/**
 * @typedef {{ base: Buffer, ours: Buffer, next: Buffer }} Versions
 * @typedef {{ content?: Buffer, conflict?: string }} Merged
 */

/**
 * Merges what the team and the release have each made of a file.
 * @param {string} path @param {Versions} versions @param {string} scratch
 * @returns {Merged}
 */
export function mergeFile(path, versions, scratch) {
  // The router writes this anew from the routes.
  if (path.endsWith('.gen.ts')) return {}
  if (path === 'package.json' || path === 'package-lock.json') return mergeManifest(path, versions)
  if (path === 'tailwind.config.ts' && !versions.base.includes('presets')) return withPreset(versions)
  if (Object.values(versions).some((content) => content.includes(0))) {
    return { conflict: 'It is no text, and both changed it. Yours stands.' }
  }

  if (versions.base.equals(versions.next)) return { content: versions.ours }

  writeFiles(scratch, Object.entries(versions))
  const labels = ['-L', 'yours', '-L', 'the earlier release', '-L', 'this release']
  const files = ['ours', 'base', 'next'].map((name) => join(scratch, name))
  const { status, stdout, stderr } = git(scratch, 'merge-file', '--stdout', ...labels, ...files)
  // The status is the number of conflicts, up to 127.
  if (status === null || status > 127) throw new Error(`git could not merge ${path}: ${stderr.toString()}`)
  return {
    content: stdout,
    conflict:
      status > 0
        ? "See the conflict marks. The release's side usually has to stay, with your change made again in it."
        : undefined,
  }
}

/**
 * A team's Tailwind config from before the kit is whole in itself. It only gains the preset, under its own values.
 * @param {Versions} versions @returns {Merged}
 */
function withPreset({ ours, next }) {
  const [importLine] = next.toString().split('\n')
  const code = ours
    .toString()
    .replace(/presets: \[|^export default \{\n(?![^]*presets:)/m, (found) =>
      found.startsWith('presets') ? `${found}preset, ` : `${found}  presets: [preset],\n`,
    )
  return code === ours.toString()
    ? { conflict: `Yours stands. Add \`presets: [preset]\` to it, with: ${importLine}` }
    : { content: Buffer.from(`${importLine}\n${code}`) }
}

/** These say whose project it is. */
const theirOwn = ['name', 'displayName', 'version', 'description', 'license']

/**
 * By key, because conflict marks here would stop npm itself. Where both changed a value, the team's stands.
 * @param {string} path @param {Versions} versions
 * @returns {Merged}
 */
function mergeManifest(path, versions) {
  const isLock = path === 'package-lock.json'
  /** @type {string[]} */
  const clashes = []

  /** @param {string[]} keys @param {unknown[]} three @returns {unknown} */
  function merged(keys, [base, ours, next]) {
    const isOwn = theirOwn.includes(keys.join().replace(/^packages,,/, ''))
    if (isOwn || isDeepStrictEqual(base, next) || isDeepStrictEqual(ours, next)) return ours
    // A locked package is one whole: half of each version would be neither.
    const isWhole = isLock && keys.length === 2 && keys[1] !== ''
    if (isObject(ours) && isObject(next) && !isWhole) {
      const names = [...new Set([...Object.keys(next), ...Object.keys(ours)])]
      if (/dependencies$|^packages$/i.test(keys.at(-1) ?? '')) names.sort((a, b) => a.localeCompare(b, 'en'))
      const members = (/** @type {string} */ name) => [
        isObject(base) ? base[name] : undefined,
        ours[name],
        next[name],
      ]
      return Object.fromEntries(names.map((name) => [name, merged([...keys, name], members(name))]))
    }
    if (isDeepStrictEqual(base, ours)) return next
    clashes.push(
      `${keys.join('.')} stays ${JSON.stringify(ours) ?? 'out'}; the release has ${JSON.stringify(next) ?? 'none'}.`,
    )
    return ours
  }

  const three = [versions.base, versions.ours, versions.next].map((content) => parseJson(path, content))
  const [base, ours, next] = three
  // A script that the team has added to keeps its addition, around the release's new command.
  for (const [name, script] of Object.entries(ours.scripts ?? {})) {
    const [was, now] = [base.scripts?.[name], next.scripts?.[name]]
    const isExtended = was && now && `${String(script)} `.includes(`${was} `)
    if (isExtended) base.scripts[name] = now
    else if (was) base.scripts[name] = onKit(was)
    ours.scripts[name] = onKit(isExtended ? String(script).replace(was, now) : String(script))
  }

  const result = merged([], three)
  return {
    content: Buffer.from(`${JSON.stringify(result, null, 2)}\n`),
    // `npm install` settles the lockfile.
    conflict: isLock ? undefined : clashes.join(' ') || undefined,
  }
}

/** @param {string} script */
const onKit = (script) => script.replaceAll('node tools/run.js', 'kit run')

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

/** @param {string} path @param {Buffer} content */
export function parseJson(path, content) {
  try {
    return JSON.parse(new TextDecoder().decode(content))
  } catch (cause) {
    throw new Error(`${path} is not valid JSON, so nothing has changed. ${String(cause)}`, { cause })
  }
}
