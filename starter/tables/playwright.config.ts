import { defineConfig } from '@playwright/test'
import backEnds from '../back-ends/playwright.config.ts'

export default defineConfig({
  ...backEnds,
  use: { ...backEnds.use, timezoneId: 'Europe/Madrid' },
  outputDir: '../../test-results/tables',
})
