import { rmSync } from 'node:fs'
import { temporaryFolder } from '../tools/test/built-app.ts'
import { findNginx } from './nginx.ts'
import { buildEach } from './setup.ts'

export default function buildApps(): () => void {
  findNginx()
  const folder = temporaryFolder('deploy')
  process.env.E2E_BUILDS = folder

  buildEach('remote', `${folder}/remote`)
  buildEach('remote', `${folder}/remote-my-app`, { BASE_PATH: 'my-app' })

  return () => rmSync(folder, { recursive: true, force: true })
}
