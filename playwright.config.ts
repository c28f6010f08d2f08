import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'
import type { Options } from './e2e/support/fixtures.ts'
import { launchOptions } from './tools/test/browser.ts'

export default defineConfig<object, Options>({
  testDir: 'e2e',
  testIgnore: ['e2e/storybook/**', 'e2e/deploy/**'],
  globalSetup: './e2e/support/build-apps.ts',
  fullyParallel: true,
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: !!process.env.CI,
  reporter: [[process.env.CI ? 'dot' : 'list'], ['html', { open: 'never' }]],
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: launchOptions(), locale: 'en-US', trace: 'retain-on-failure' },
  // A spec runs on both builds, unless it is tagged for one of them.
  projects: [
    { name: 'demo', use: { build: 'demo' }, grepInvert: /@remote/ },
    { name: 'remote', use: { build: 'remote' }, grepInvert: /@demo/ },
  ],
})
