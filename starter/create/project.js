import { chmodSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { demosIn, removeFeatures } from '../../tools/generate/remove/feature-files.js'

const starter = fileURLToPath(new URL('../..', import.meta.url))
const starterOnly = ['docs/images/home.png'].map((path) => join(starter, path))

/** @param {string} path */
const read = (path) => readFileSync(join(starter, path), 'utf8')

/** @param {unknown} value */
const json = (value) => `${JSON.stringify(value, null, 2)}\n`

/**
 * Copies the starter under the folder's name, and gives the project's title.
 * The title on the page and the storage keys both come from package.json.
 * @param {string} folder @param {{ hasDemos: boolean }} options
 */
export function writeProject(folder, { hasDemos }) {
  if (!existsSync(join(starter, 'starter/create/carried.json'))) {
    throw new Error(
      'This copy of the starter was packed with its scripts switched off, so it has no lockfile. Use git clone.',
    )
  }
  const carried = JSON.parse(read('starter/create/carried.json'))
  const { name, title } = namesFor(basename(folder))
  const manifest = JSON.parse(read('package.json'))

  for (const entry of manifest.files.filter((/** @type {string} */ path) => !path.startsWith('starter/'))) {
    cpSync(join(starter, entry), join(folder, entry), {
      recursive: true,
      filter: (path) => !starterOnly.includes(path),
    })
  }

  const files = {
    '.npmrc': carried['.npmrc'],
    '.gitignore': carried['.gitignore'].replace(/^starter\/.*\n/m, ''),
    'tsconfig.json': read('tsconfig.json').replace(' "starter/*/*",', ''),
    'vitest.config.ts': read('vitest.config.ts').replace('starter,', ''),
    '.ci/run': read('.ci/run').replace(/\n# The starter's own[^]*/, ''),
    'package.json': json(manifestFor(manifest, name, title)),
    'package-lock.json': json(lockfileFor(JSON.parse(carried['package-lock.json']), name)),
    'README.md': `# ${title}\n\n${read('starter/create/intro.md')}\n${read('README.md')
      .replace(/^[^]*?(?=^## Add a feature)/m, '')
      .replace(/\n## About the starter[^]*/, '')}`,
  }
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text)
  for (const script of ['.ci/run', 'deploy/start.sh']) chmodSync(join(folder, script), 0o755)

  if (!hasDemos) {
    removeFeatures(folder, demosIn(folder))
    // It names the demos' routes. The first `dev`, `build`, `check` or `test` writes it anew.
    rmSync(join(folder, 'src/app/route-tree.gen.ts'))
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
    version,
    description: _description,
    license: _license,
    bin: _bin,
    files: _files,
    ...rest
  } = manifest
  const scripts = Object.fromEntries(
    Object.entries(manifest.scripts).filter(([, script]) => !script.includes('starter/')),
  )
  // Each feature's loader adds about half a kB to the first page, so a new project gets room to grow.
  return { name, displayName: title, version, private: true, ...rest, scripts, firstPageBudgetKb: 160 }
}

/** @param {{ packages: Record<string, Record<string, unknown>> }} lockfile @param {string} name */
function lockfileFor(lockfile, name) {
  const { bin: _bin, license: _license, ...root } = lockfile.packages[''] ?? {}
  return { ...lockfile, name, packages: { ...lockfile.packages, '': { ...root, name } } }
}
