import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { buildApp, temporaryFolder } from '@clean-react-starter/kit/tools/test/built-app.ts'
import { findFirefox } from './find.ts'

/** Finds Firefox and builds both apps, once for the whole run. */
export default function setUp(): () => void {
  const firefox = findFirefox()
  process.env.FOUND_FIREFOX = firefox
  console.log(`${execFileSync(firefox, ['--version'], { encoding: 'utf8' }).trim()}, at ${firefox}`)

  const folder = temporaryFolder('firefox')
  process.env.E2E_BUILDS = folder
  buildApp('demo', `${folder}/demo`)
  buildApp('remote', `${folder}/remote`)

  return () => rmSync(folder, { recursive: true, force: true })
}
