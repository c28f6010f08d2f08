import { rmSync } from 'node:fs'
import { temporaryFolder } from '../tools/test/built-app.ts'
import { buildEach } from './setup.ts'

/** Builds both apps once for the whole run, in a folder of its own, so that `dist/` is left alone. */
export default function buildApps(): () => void {
  const folder = temporaryFolder('e2e')
  process.env.E2E_BUILDS = folder

  buildEach('demo', `${folder}/demo`)
  buildEach('remote', `${folder}/remote`)

  return () => rmSync(folder, { recursive: true, force: true })
}
