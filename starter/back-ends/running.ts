import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { listen, type RunningServer } from '@clean-react-starter/kit/server/listen.ts'
import { expect } from '@playwright/test'
import { kitCommandOf, npmRun } from '../story/scratch.ts'

export const startScript = resolve('starter/back-ends/start.sh')

export const ways = ['dev', 'preview', 'nginx'] as const

export const project = (): string => process.env.BACK_ENDS_PROJECT ?? ''

/** Starts a real back end on fresh data, and writes the only settings that a team would. */
export async function startBackEnd(
  name: string,
  env: Record<string, string> = {},
  folder = project(),
): Promise<RunningServer> {
  const cwd = mkdtempSync(join(folder, '..', name))
  const server = await start((port) => ['bash', startScript, name, port], cwd, env)
  writeFileSync(
    join(folder, '.env'),
    `VITE_GATEWAYS=remote\nVITE_API_STYLE=${name}\nAPI_PROXY_TARGET=${server.url}\n`,
  )
  return server
}

/** Starts a project's example API on its sample data, and writes the settings for it. */
export async function startExampleApi(folder = project()): Promise<RunningServer> {
  writeFileSync(join(folder, '.env'), '')
  return start((port) => ['env', `API_PORT=${port}`, process.execPath, kitCommandOf(folder), 'api'], folder)
}

const builtStyles = new Map<string, string>()

/** Serves the project in one of the three ways. */
export function startSite(
  way: (typeof ways)[number],
  style: string,
  api?: RunningServer,
  folder = project(),
): Promise<RunningServer> {
  if (way !== 'dev' && builtStyles.get(folder) !== style) {
    npmRun(folder, 'build', '--logLevel warn')
    builtStyles.set(folder, style)
  }
  if (way === 'nginx') return startNginx(join(folder, 'dist'), { API_PROXY_TARGET: api?.url ?? '' })
  return start(
    (port) => [process.execPath, kitCommandOf(folder), way, '--host', '127.0.0.1', '--port', port],
    folder,
  )
}

/** Serves any project as the README does, on the server at this address. */
export function startOn(address: string, cwd: string): Promise<RunningServer> {
  const command = [process.execPath, kitCommandOf(cwd), 'dev:remote', '--api', address]
  return start((port) => [...command, '--host', '127.0.0.1', '--port', port], cwd)
}

async function start(commandFor: (port: string) => string[], cwd: string, env = {}): Promise<RunningServer> {
  const { url, close } = await listen(() => new Response())
  await close()
  const [command = '', ...args] = commandFor(new URL(url).port)
  // A file, because nobody would empty a pipe while a test waits for a command.
  const log = join(cwd, '..', `${new URL(url).port}.log`)
  const output = openSync(log, 'w')
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', output, output],
  })
  closeSync(output)
  const ended = once(child, 'close')

  await expect
    .poll(async () => child.exitCode !== null || fetch(url).then(Boolean, () => false), { timeout: 60_000 })
    .toBe(true)
  if (child.exitCode !== null) throw new Error(readFileSync(log, 'utf8'))
  return {
    url,
    async close() {
      child.kill()
      await ended
    },
  }
}
