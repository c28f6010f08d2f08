import { existsSync } from 'node:fs'
import { buildApp, serveApp } from '@clean-react-starter/kit/tools/test/built-app.ts'
import { test as base, buildFolder } from '../../support/fixtures.ts'

/** Runs on the real shell around the pages in routes.tsx, which need no feature. Tag such a test `@demo`. */
export const test = base.extend({
  site: [
    async ({ api }, provide, { parallelIndex }) => {
      const folder = buildFolder(`workbench-${parallelIndex}`)
      if (!existsSync(folder)) buildApp('demo', folder, {}, 'e2e/starter/workbench/vite.config.ts')
      const server = await serveApp(folder, api.url)
      await provide(server)
      await server.close()
    },
    { scope: 'worker', timeout: 120_000 },
  ],
})
