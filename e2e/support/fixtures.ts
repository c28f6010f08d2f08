import { test as base, expect } from '@playwright/test'
import type { RunningServer } from '../../server/listen.ts'
import { type Build, serveApp } from '../../tools/test/built-app.ts'
import { type AppDriver, driverFor } from './app-driver.ts'
import { startNginx } from './nginx.ts'
import { startTestApi, type TestApi } from './test-api.ts'

export interface Options {
  readonly build: Build
  /** Serves the build through nginx, under this path, and not through `vite preview`. */
  readonly nginxPath: string | undefined
}

interface WorkerFixtures extends Options {
  /** This worker's example API. */
  readonly api: TestApi
  /** This worker's web server. */
  readonly site: RunningServer
}

interface TestFixtures {
  /** For tests that are tagged `@demo`. */
  readonly app: AppDriver
  /** Lets through the console errors that a test causes on purpose. Any other fails it. */
  readonly allowErrors: (...patterns: RegExp[]) => void
}

/** Where the global setup has put a build: `remote`, or for the base path /my-app/, `remote-my-app`. */
export function buildFolder(name: string, basePath = '/'): string {
  return `${process.env.E2E_BUILDS}/${name}${basePath.slice(0, -1).replace('/', '-')}`
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  build: ['demo', { scope: 'worker', option: true }],

  nginxPath: [undefined, { scope: 'worker', option: true }],

  api: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const api = await startTestApi()
      await provide(api)
      await api.close()
    },
    { scope: 'worker' },
  ],

  site: [
    async ({ build, nginxPath, api }, provide) => {
      const folder = buildFolder(build, nginxPath)
      const server = await (nginxPath
        ? startNginx(folder, { BASE_PATH: nginxPath, API_PROXY_TARGET: api.url })
        : serveApp(folder, api.url))
      await provide(server)
      await server.close()
    },
    { scope: 'worker' },
  ],

  // Every test starts on fresh data, so that tests can run in any order and on any shard.
  async baseURL({ site, api, nginxPath }, provide) {
    await api.reset()
    await provide(new URL(nginxPath ?? '/', site.url).href)
  },

  app: ({ page }, provide) => provide(driverFor(page)),

  allowErrors: [
    async ({ context }, provide) => {
      const allowed: RegExp[] = []
      const problems: string[] = []
      context.on('console', (message) => {
        if (message.type() === 'error') problems.push(`${message.text()} at ${message.location().url}`)
      })
      context.on('weberror', (event) => problems.push(event.error().message))
      await context.route(
        (url) => !['127.0.0.1', 'localhost'].includes(url.hostname),
        (route) => {
          problems.push(`A request left loopback: ${route.request().url()}`)
          return route.abort()
        },
      )

      await provide((...patterns) => allowed.push(...patterns))

      expect(problems.filter((problem) => !allowed.some((pattern) => pattern.test(problem)))).toEqual([])
    },
    { auto: true },
  ],
})

export { expect }
