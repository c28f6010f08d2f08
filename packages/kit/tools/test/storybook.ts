import { run } from '../cli/process.ts'

// The spec makes a test of each story in the build's index, so the build comes first.
const passed =
  run('storybook', ['build', '--quiet', '--loglevel', 'error']) &&
  run('@playwright/test', ['test', ...process.argv.slice(2)], { E2E_TARGET: 'storybook' })
process.exitCode = passed ? 0 : 1
