import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { generateRouteTree } from '../../build/routes.ts'
import { run } from '../../cli/process.ts'
import { ask, runCommand } from '../../cli/terminal.js'
import { featuresImportedIn } from '../../lint/boundaries.js'
import { parseName } from '../names.ts'
import {
  demosIn,
  featuresIn,
  pathsOf,
  removeDemoPermissions,
  removeFeatures,
  sectionsOf,
} from './feature-files.js'

const help = `Removes features, with their routes, API files, specs, benchmarks and marked sections of your docs.

  npm run remove -- <feature>… [--yes] [--force]
  npm run remove -- demos

  --yes    Does not ask first.
  --force  Also deletes work that git has not committed.`

await runCommand(help, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { yes: { type: 'boolean', short: 'y' }, force: { type: 'boolean' } },
  })
  const given =
    positionals.length > 0 ? positionals : (await ask('The features to remove, or demos')).split(/[\s,]+/)
  const names = [...new Set(given.flatMap(featuresNamed))]
  if (names.length === 0) return console.log('There are no demos left, so nothing has changed.')

  const paths = names.flatMap((name) => pathsOf('.', name))
  const sections = sectionsOf('.', names)
  const pages = [...new Set(sections.map(({ file }) => file))]
  refuseIfParent(names, paths)
  refuseIfImported(names, paths)
  if (!values.force) refuseIfUncommitted(paths, sections)

  console.log(['This removes:', ...paths, ...pages.map((page) => `part of ${page}`)].join('\n  '))
  if (!values.yes && !/^y(es)?$/i.test(await ask('Go on? (yes/no)', 'no'))) {
    throw new Error('Nothing was removed. To go on without a question, add --yes.')
  }

  const hadDemos = demosIn('.').length > 0
  removeFeatures('.', names)
  if (hadDemos && demosIn('.').length === 0) removeDemoPermissions('.')
  await generateRouteTree()
  if (pages.length > 0 && existsSync('.oxfmtrc.json')) run('oxfmt', pages)
  console.log(`\nRemoved ${names.join(', ')}.`)
})

function featuresNamed(given: string): string[] {
  if (given === 'demos') return demosIn('.')
  const { kebab } = parseName(given, 'feature')
  const features = featuresIn('.')
  if (!features.includes(kebab)) {
    throw new Error(`There is no feature "${kebab}". The features are: ${features.join(', ')}.`)
  }
  return [kebab]
}

function refuseIfParent(names: readonly string[], paths: readonly string[]): void {
  const children = featuresIn('.').filter(
    (other) =>
      !names.includes(other) &&
      pathsOf('.', other).some((own) => paths.some((path) => own.startsWith(`${path}/`))),
  )
  if (children.length > 0) {
    throw new Error(`Nothing was removed, because its page shows ${children.join(' and ')}. Name that too.`)
  }
}

function refuseIfImported(names: readonly string[], paths: readonly string[]): void {
  const imports = ['src', 'e2e', 'docs', 'server']
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
        (file) => `${folder}/${file.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => /\.tsx?$/.test(file) && !paths.some((path) => `${file}/`.startsWith(`${path}/`)))
    .flatMap((file) =>
      featuresImportedIn(resolve('src'), resolve(file))
        .filter((name) => names.includes(name))
        .map((name) => `${file} imports ${name}`),
    )
  if (imports.length > 0) {
    throw new Error(['Nothing was removed, because other code needs it:', ...new Set(imports)].join('\n  '))
  }
}

function refuseIfUncommitted(
  paths: readonly string[],
  sections: readonly { file: string; text: string }[],
): void {
  const git = (...args: string[]): string | undefined => {
    const { status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], { encoding: 'utf8' })
    return status === 0 ? stdout : undefined
  }
  const changes = git('status', '--short', '--untracked-files=all', '--', ...paths)
  if (changes === undefined) {
    throw new Error(
      'This is no git repository, so nothing could be brought back. To remove it anyway, add --force.',
    )
  }

  const edited = sections
    .filter(({ file, text }) => !git('show', `HEAD:./${file}`)?.includes(text.trim()))
    .map(({ file }) => ` M ${file}`)
  // A file that is gone already, such as a removed child's route, is no loss.
  const lost = [...changes.split('\n').filter((line) => line && !/^( D|D )/.test(line)), ...new Set(edited)]
  if (lost.length > 0) {
    throw new Error(
      ['Nothing was removed, because this work is not committed. Commit it, or add --force.', ...lost].join(
        '\n  ',
      ),
    )
  }
}
