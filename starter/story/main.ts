// Plays a new user's whole story, outside this checkout: pack, create, generate, remove the demos, follow the
// guides, check and test. Then the other ways to install, and the upgrades. `-- installs` or `-- upgrades` plays only that.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { playUpgrades } from '../upgrade/story.ts'
import { playGuides } from './guides.ts'
import { playInstalls } from './installs.ts'
import { npm } from './stage.ts'

const starter = process.cwd()
const scratch = mkdtempSync(join(tmpdir(), 'starter-story-'))

npm(starter, 'pack', '--silent', '--pack-destination', scratch)
const tarball = `file:${join(scratch, readdirSync(scratch)[0] ?? '')}`
const gitUrl = `git+${pathToFileURL(starter).href}`

const wanted = process.argv.slice(2)
for (const [name, play] of Object.entries({
  guides: playGuides,
  installs: playInstalls,
  upgrades: playUpgrades,
})) {
  if (wanted.length === 0 || wanted.includes(name)) await play({ scratch, tarball, gitUrl })
}

rmSync(scratch, { recursive: true })
console.log('\nThe whole story holds.')
