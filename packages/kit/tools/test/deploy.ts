import { run } from '../cli/process.ts'

const passed = run('@playwright/test', ['test', ...process.argv.slice(2)], { E2E_TARGET: 'nginx' })
process.exitCode = passed ? 0 : 1
