import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { filesIn } from '../../packages/kit/tools/generate/remove/feature-files.js'

/**
 * The tarball of a checkout's kit. It is kept under .tmp until one of the kit's files changes.
 * @param {string} starter
 */
export function packKit(starter) {
  const kit = resolve(starter, 'packages/kit')
  const files = filesIn(kit).filter((file) => !/^(node_modules|dist|\.[^/]+)\//.test(file))
  const hash = files.reduce(
    (sum, file) => sum.update(file).update(readFileSync(join(kit, file))),
    createHash('sha256'),
  )
  const kept = resolve(starter, `.tmp/kit-${hash.digest('hex').slice(0, 16)}.tgz`)
  if (existsSync(kept)) return readFileSync(kept)

  if (!existsSync(join(starter, 'node_modules/typescript'))) npm(starter, 'ci --ignore-scripts --include=dev')
  // Packing rewrites the kit's package.json for a moment, under any command that runs meanwhile. So it packs a copy.
  mkdirSync(resolve(starter, '.tmp'), { recursive: true })
  const copy = mkdtempSync(resolve(starter, '.tmp/kit-'))
  try {
    for (const file of files) cpSync(join(kit, file), join(copy, file))
    npm(copy, 'pack --pack-destination . --ignore-scripts=false')
    renameSync(join(copy, readdirSync(copy).find((name) => name.endsWith('.tgz')) ?? ''), kept)
  } finally {
    rmSync(copy, { recursive: true })
  }
  return readFileSync(kept)
}

/** @param {string} cwd @param {string} command */
function npm(cwd, command) {
  // The npm that has started this hands down its own flags, and its own project's folder.
  const inherited = /^npm_config_(dry_run|json|workspaces?|prefix|local_prefix|global)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  const { status, stdout, stderr } = spawnSync(`npm ${command}`, { cwd, env, shell: true, encoding: 'utf8' })
  if (status !== 0) throw new Error(`The kit could not be packed: npm ${command} failed.\n${stdout}${stderr}`)
}
