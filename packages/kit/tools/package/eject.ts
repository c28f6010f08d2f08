import { cpSync, existsSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { isSeq, parseDocument } from 'yaml'
import { refuseUnlessCommitted, undoCommand } from '../cli/git.js'
import { isPacked, kitFolder, kitManifest } from '../cli/home.js'
import { packageManager, runPackageManager } from '../cli/packages.js'
import { ask, runCommand } from '../cli/terminal.js'
import { unpack } from './manifest.js'

const help = `Puts the kit's sources and tests into packages/kit, for you to edit.

  npm run eject -- [--dry-run] [--yes]

  --dry-run  Says what it would do, and changes nothing.
  --yes      Does not ask first. Nor does it ask where there is no terminal, as in CI.`

const folder = 'packages/kit'
const workspaceFile = 'pnpm-workspace.yaml'

await runCommand(help, async () => {
  const { values } = parseArgs({
    options: { yes: { type: 'boolean', short: 'y' }, 'dry-run': { type: 'boolean' } },
  })
  if (!isPacked) {
    return console.log(`The kit is a folder already: ${relative('.', kitFolder)}. Nothing has changed.`)
  }
  if (existsSync(folder)) {
    throw new Error(`${folder} exists already. Move it away first. Nothing has changed.`)
  }
  if (!values['dry-run']) refuseUnlessCommitted('.', 'the eject')

  const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
  const dependencies: Record<string, string> = manifest.dependencies?.[kitManifest.name]
    ? manifest.dependencies
    : manifest.devDependencies
  const [, tarball] = /^file:((?:\.\/)?vendor\/[^/]+\.tgz)$/.exec(dependencies[kitManifest.name] ?? '') ?? []
  // Given a folder with file:, pnpm copies it, and an edit would not show.
  const workspace = packageManager() === 'pnpm' && (workspaceAround(resolve('.')) ?? workspaceFile)

  const steps = [
    `copy the kit's sources, tests and manual to ${folder}`,
    'make package.json depend on that folder',
    workspace && `list it in ${relative('.', workspace)}`,
    tarball && `delete ${tarball}`,
    `run ${packageManager()} install`,
  ]
  console.log(['This will:', ...steps.filter(Boolean)].join('\n  - '))
  console.log(
    '\nFrom then on, `check` and `test` cover the kit too, and an upgrade merges it with your edits.\n',
  )
  if (values['dry-run']) return console.log('A dry run: nothing has changed.')
  if (!values.yes && !/^y(es)?$/i.test(await ask('Go on? (yes/no)', 'yes'))) {
    throw new Error('Nothing has changed.')
  }

  cpSync(kitFolder, folder, {
    recursive: true,
    filter: (path) => relative(kitFolder, path) !== 'node_modules',
  })
  unpack(folder)
  dependencies[kitManifest.name] = workspace ? 'workspace:*' : `file:${folder}`
  writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`)
  if (workspace) listIn(workspace)
  if (tarball) {
    rmSync(tarball, { force: true })
    if (readdirSync('vendor').length === 0) rmdirSync('vendor')
  }

  // In CI, pnpm would refuse to change its lockfile.
  if (!runPackageManager(['install', ...(workspace ? ['--no-frozen-lockfile'] : [])])) {
    throw new Error(`The kit is in ${folder}, but is not installed yet. Run: ${packageManager()} install`)
  }
  console.log(
    `\nThe kit is in ${folder}. Commit this before you edit it. To undo it: ${undoCommand}, and install again.`,
  )
})

function workspaceAround(place: string): string | undefined {
  if (existsSync(join(place, workspaceFile))) return join(place, workspaceFile)
  return dirname(place) === place ? undefined : workspaceAround(dirname(place))
}

function listIn(workspace: string): void {
  const document = parseDocument(existsSync(workspace) ? readFileSync(workspace, 'utf8') : '')
  const path = relative(dirname(workspace), folder).replaceAll('\\', '/')
  if (isSeq(document.get('packages'))) document.addIn(['packages'], path)
  else document.set('packages', [path])
  writeFileSync(workspace, document.toString())
}
