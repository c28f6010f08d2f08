import { defineConfig } from '@playwright/test'
import appConfig from '../../playwright.config.ts'

export default defineConfig({
  use: { ...appConfig.use, trace: 'retain-on-failure' },
  expect: appConfig.expect,
  forbidOnly: appConfig.forbidOnly,
  globalSetup: './set-up.ts',
  outputDir: '../../test-results/back-ends',
  reporter: 'list',
  timeout: 180_000,
  // They all share one project, and take turns to write its .env.
  workers: 1,
})
