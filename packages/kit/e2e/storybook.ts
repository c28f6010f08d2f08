import { serveApp } from '../tools/test/built-app.ts'
import { test as appTest } from './fixtures.ts'

/** For specs in a folder named `storybook`: the site is the built Storybook. */
export const test = appTest.extend({
  site: [
    async ({ api }, provide) => {
      const server = await serveApp('storybook-static', api.url)
      await provide(server)
      await server.close()
    },
    { scope: 'worker' },
  ],
})
