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
export async function startBackEnd(name: string, env: Record<string, string> = {}): Promise<RunningServer> {
  const cwd = mkdtempSync(join(project(), '..', name))
  const server = await start((port) => ['bash', startScript, name, port], cwd, env)
  writeFileSync(
    join(project(), '.env'),
    `VITE_GATEWAYS=remote\nVITE_API_STYLE=${name}\nAPI_PROXY_TARGET=${server.url}\n`,
  )
  return server
}

let builtStyle: string | undefined

/** Serves the project in one of the three ways. */
export function startSite(
  way: (typeof ways)[number],
  style: string,
  api: RunningServer,
): Promise<RunningServer> {
  if (way !== 'dev' && builtStyle !== style) {
    npmRun(project(), 'build', '--logLevel warn')
    builtStyle = style
  }
  if (way === 'nginx') return startNginx(join(project(), 'dist'), { API_PROXY_TARGET: api.url })
  return start(
    (port) => [process.execPath, kitCommandOf(project()), way, '--host', '127.0.0.1', '--port', port],
    project(),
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
  const log = join(project(), '..', `${new URL(url).port}.log`)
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
