import { defineConfig } from '@playwright/test'
import appConfig from '../../playwright.config.ts'
import type { Options } from '../support/fixtures.ts'

// The app's own specs and those in this folder, through a real nginx.
export default defineConfig<object, Options>({
  ...appConfig,
  testDir: '..',
  testIgnore: 'storybook/**',
  grepInvert: /@demo/,
  globalSetup: './build-apps.ts',
  outputDir: '../../test-results/deploy',
  reporter: 'dot',
  projects: [
    { name: 'nginx', use: { build: 'remote', nginxPath: '/' } },
    {
      name: 'nginx under a path',
      testIgnore: ['storybook/**', 'files.spec.ts', 'hosting.spec.ts', 'proxy.spec.ts'],
      use: { build: 'remote', nginxPath: '/my-app/' },
    },
  ],
})
