import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const fromProject = () => createRequire(resolve('package.json'))

/**
 * The project's copy of a package, or else the kit's. In a workspace, it may lie in a folder above.
 * @param {string} name
 */
function folderOf(name) {
  return [fromProject(), createRequire(import.meta.url)]
    .flatMap((from) => from.resolve.paths(name) ?? [])
    .map((home) => join(home, name))
    .find((folder) => existsSync(join(folder, 'package.json')))
}

/** @param {string} name */
export const isInstalled = (name) => folderOf(name) !== undefined

/**
 * The file of a package's command.
 * @param {string} name
 * @returns {string}
 */
export function binOf(name) {
  const folder = folderOf(name)
  if (!folder) {
    console.error(`${name} is not installed. Run: ${packageManager()} install`)
    process.exit(1)
  }
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return join(folder, typeof bin === 'string' ? bin : Object.values(bin)[0])
}

/**
 * The default export of a package that the project may have installed a moment ago.
 * @param {string} name
 * @returns {Promise<unknown>}
 */
export async function importFromProject(name) {
  return (await import(/* @vite-ignore */ pathToFileURL(fromProject().resolve(name)).href)).default
}

/** The one that has started this command, or else the one whose lockfile the project has. */
export function packageManager() {
  const { npm_config_user_agent: agent = existsSync('pnpm-lock.yaml') ? 'pnpm' : 'npm' } = process.env
  return agent.startsWith('pnpm') ? 'pnpm' : 'npm'
}

/**
 * Runs the package manager, and says whether it succeeded.
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runPackageManager(args, options) {
  /** @type {NodeJS.ProcessEnv} */
  const env = {
    // With no network, it would go on trying for minutes.
    npm_config_fetch_retries: '1',
    npm_config_fetch_retry_mintimeout: '1000',
    ...process.env,
    ...options?.env,
  }
  // The one that has started this command need not be on the PATH.
  const { npm_execpath: script = '' } = process.env
  const program = /\b(npm-cli|pnpm)\.c?js$/.test(script)
    ? `"${process.execPath}" "${script}"`
    : packageManager()
  // On Windows it is a batch file, which only a shell can start.
  const command = [program, ...args.map((word) => `"${word}"`)].join(' ')
  return spawnSync(command, { stdio: 'inherit', ...options, env, shell: true }).status === 0
}
