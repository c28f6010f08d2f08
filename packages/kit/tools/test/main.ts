import { run } from '../cli/process.ts'

const passed = run('vitest', ['run']) && run('@playwright/test', ['test'])
process.exitCode = passed ? 0 : 1
