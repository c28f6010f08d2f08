import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect } from '@playwright/test'
import { listen, type RunningServer } from '../server/listen.ts'
import { stop } from '../tools/cli/process.ts'
import { findOnPath } from '../tools/test/browser.ts'

export function findNginx(): string {
  return (
    findOnPath(['nginx'], ['/usr/sbin', '/usr/local/sbin']) ??
    stop(
      'These tests need nginx. Run `sudo apt-get install nginx`, or `brew install nginx`. On Windows, use WSL.',
    )
  )
}

/** Serves a copy of a build as the Docker image does: by deploy/start.sh, and not as root. */
export async function startNginx(
  build: string,
  env: Record<string, string>,
): Promise<RunningServer & { root: string }> {
  const folder = mkdtempSync(join(tmpdir(), 'nginx-'))
  chmodSync(folder, 0o777)
  cpSync('deploy', `${folder}/deploy`, { recursive: true })
  cpSync(build, `${folder}/app`, { recursive: true })

  const free = await listen(() => new Response())
  await free.close()
  const usualConfig = /--conf-path=(\S+)/.exec(
    spawnSync(findNginx(), ['-V'], { encoding: 'utf8' }).stderr,
  )?.[1]

  const nginx = spawn('sh', [`${folder}/deploy/start.sh`], {
    cwd: folder,
    ...(process.getuid?.() === 0 && { uid: 65_534, gid: 65_534 }),
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      PATH: process.env.PATH,
      NGINX: findNginx(),
      MIME_TYPES: usualConfig && join(dirname(usualConfig), 'mime.types'),
      APP_ROOT: `${folder}/app`,
      RUN_DIR: `${folder}/run`,
      LISTEN: new URL(free.url).host,
      ACCESS_LOG: 'off',
      ...env,
    },
  })
  let log = ''
  nginx.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()))
  let hasEnded = false
  const ended = once(nginx, 'close').then(() => {
    hasEnded = true
    rmSync(folder, { recursive: true })
  })

  await expect
    .poll(async () => hasEnded || fetch(free.url, { redirect: 'manual' }).then(Boolean, () => false))
    .toBe(true)
  if (hasEnded) throw new Error(log)

  return {
    url: free.url,
    root: `${folder}/app`,
    async close() {
      nginx.kill()
      await ended
    },
  }
}
