import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { findNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { npmRun, readmeCommand, scratchProject } from '../story/scratch.ts'
import { startScript } from './running.ts'

/** Installs the servers, and makes a project with the README's feature in it. */
export default function setUp(): () => void {
  findNginx()
  const { project, scratch } = scratchProject()
  for (const name of readdirSync('starter/back-ends/servers').filter((entry) => !entry.startsWith('.'))) {
    execFileSync('bash', [startScript, name], { cwd: mkdtempSync(join(scratch, name)), stdio: 'inherit' })
  }
  npmRun(project, 'generate', readmeCommand())
  process.env.BACK_ENDS_PROJECT = project
  return () => rmSync(scratch, { recursive: true })
}
