import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  demosIn,
  filesIn,
  removeDemoPermissions,
  removeFeatures,
} from '../../packages/kit/tools/generate/remove/feature-files.js'
import { lockedForProject, withoutStarterPackages } from './packages.js'
import { placeInProject } from './places.js'

const starter = fileURLToPath(new URL('../..', import.meta.url))

/** @param {string} path */
const read = (path) => readFileSync(join(starter, path), 'utf8')

/** @param {unknown} value */
const json = (value) => `${JSON.stringify(value, null, 2)}\n`

/**
 * Every file of the starter, as its repository has them.
 * @returns {Map<string, string | Buffer>}
 */
export function starterFiles() {
  const carried = 'starter/create/carried.json'
  if (!existsSync(join(starter, carried))) {
    throw new Error(
      'This copy of the starter was packed with its scripts switched off, so it has no lockfile. Use git clone.',
    )
  }
  /** @type {string[]} */
  const entries = JSON.parse(read('package.json')).files
  const paths = [...entries, 'package.json', 'README.md']
    .flatMap((entry) => (statSync(join(starter, entry)).isDirectory() ? filesIn(starter, entry) : entry))
    .filter((path) => path !== carried)
  const files = new Map(Object.entries(JSON.parse(read(carried))))
  for (const path of paths) files.set(path, readFileSync(join(starter, path)))
  return files
}

/** @param {string} folder @param {Iterable<readonly [string, string | Buffer]>} files */
export function writeFiles(folder, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
    if (content.slice(0, 2).toString() === '#!') chmodSync(join(folder, path), 0o755)
  }
}

/**
 * Copies the starter under the folder's name, and gives the project's title.
 * The title on the page and the storage keys both come from package.json.
 * @param {string} folder @param {{ hasDemos: boolean }} options
 */
export function writeProject(folder, { hasDemos }) {
  const { name, title } = namesFor(basename(folder))
  const all = starterFiles()
  /** @param {string} path */
  const textOf = (path) => String(all.get(path))

  for (const [path, content] of all) {
    const place = placeInProject(path)
    // The manual's examples run as the starter's tests, under names that a project does not have.
    const own = path.endsWith('.md')
      ? String(content).replaceAll(/(?<=^```ts) docs\/examples\/.*/gm, '')
      : content
    if (place) writeFiles(folder, [[place, own]])
  }
  const rewritten = {
    '.gitignore': textOf('.gitignore').replace(/^starter\/.*\n/m, ''),
    'tsconfig.json': textOf('tsconfig.json').replace(' "starter/*/*",', ''),
    'vitest.config.ts': textOf('vitest.config.ts').replace('starter,', ''),
    '.ci/run': textOf('.ci/run').replace(/\n# The starter's own[^]*/, ''),
    'package.json': json(
      manifestFor(withoutStarterPackages(JSON.parse(textOf('package.json'))), name, title),
    ),
    'package-lock.json': json(lockfileFor(JSON.parse(textOf('package-lock.json')), name)),
    'README.md': `# ${title}\n\n${textOf('starter/create/intro.md')}\n${textOf('README.md')
      .replace(/^[^]*?(?=^## Put your back end)/m, '')
      .replace(/\n## About the starter[^]*/, '')}`,
  }
  writeFiles(folder, Object.entries(rewritten))

  if (!hasDemos) {
    removeFeatures(folder, demosIn(folder))
    removeDemoPermissions(folder)
    // The router's generator is not installed yet, so this is a copy of what it writes. A test compares them.
    writeFiles(folder, [['src/app/route-tree.gen.ts', textOf('starter/create/bare-route-tree.txt')]])
  }
  return title
}

/** @param {string} folderName */
function namesFor(folderName) {
  const words = folderName.normalize().match(/[\p{L}\p{N}]+/gu) ?? ['app']
  const ascii = words
    .join('-')
    .normalize('NFD')
    .replaceAll(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['app']
  return {
    name: ascii.join('-'),
    title: words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' '),
  }
}

/** @param {{ scripts: Record<string, string> } & Record<string, unknown>} manifest @param {string} name @param {string} title */
function manifestFor(manifest, name, title) {
  const {
    name: _name,
    displayName: _title,
    version: _version,
    description: _description,
    license: _license,
    bin: _bin,
    files: _files,
    ...rest
  } = manifest
  const scripts = Object.fromEntries(
    Object.entries(manifest.scripts).filter(([, script]) => !script.includes('starter/')),
  )
  // A new project gets room to grow.
  return {
    name,
    displayName: title,
    version: '0.1.0',
    private: true,
    ...rest,
    scripts,
    firstPageBudgetKb: 145,
  }
}

/** @param {{ packages: Record<string, Record<string, unknown>> }} lockfile @param {string} name */
function lockfileFor(lockfile, name) {
  const packages = lockedForProject(lockfile.packages)
  const { bin: _bin, license: _license, ...root } = packages[''] ?? {}
  return {
    ...lockfile,
    name,
    version: '0.1.0',
    packages: { ...packages, '': { ...root, name, version: '0.1.0' } },
  }
}
