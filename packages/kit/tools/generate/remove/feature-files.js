// What belongs to a feature. Plain JavaScript with no dependencies, because the create tool uses it too.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** In each of these, a feature owns what has its name: `orders`, `orders.ts`, `orders.keyboard.spec.ts`. */
const homes = ['src/features', 'src/app/routes', 'server/features', 'e2e', 'tools/bench']

/** @param {string} root @param {string} folder */
const entriesOf = (root, folder) => (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [])

/** @param {string} root */
const pagesIn = (root) =>
  [...entriesOf(root, '.'), ...entriesOf(root, 'docs').map((page) => `docs/${page}`)].filter((file) =>
    file.endsWith('.md'),
  )

/** @param {string} root */
export function featuresIn(root) {
  return entriesOf(root, 'src/features').filter((name) =>
    statSync(join(root, 'src/features', name)).isDirectory(),
  )
}

/**
 * The features whose index.ts says that they are demos. A user's own `orders` is none.
 * @param {string} root
 */
export function demosIn(root) {
  return featuresIn(root).filter((name) => {
    const index = join(root, 'src/features', name, 'index.ts')
    return existsSync(index) && readFileSync(index, 'utf8').startsWith('// A demo:')
  })
}

/**
 * The files and folders that a feature owns, from the root.
 * @param {string} root @param {string} name
 */
export function pathsOf(root, name) {
  const own = homes.flatMap((home) =>
    entriesOf(root, home)
      .filter((entry) => entry.split('.')[0] === name)
      .map((entry) => `${home}/${entry}`),
  )
  // A child's route lies among its parent's.
  const nested = featuresIn(root).map((parent) => `src/app/routes/${parent}/$id.${name}.tsx`)
  return [...own, ...nested.filter((path) => existsSync(join(root, path)))]
}

/**
 * The sections of the project's own pages between <!-- feature:name --> and <!-- /feature -->.
 * @param {string} root @param {readonly string[]} names
 */
export function sectionsOf(root, names) {
  return pagesIn(root).flatMap((file) =>
    [
      ...readFileSync(join(root, file), 'utf8').matchAll(
        /^<!-- feature:([\w-]+) -->\n[^]*?^<!-- \/feature -->\n*/gm,
      ),
    ]
      .filter(([, name = '']) => names.includes(name))
      .map(([text]) => ({ file, text })),
  )
}

/** @param {string} root @param {readonly string[]} names */
export function removeFeatures(root, names) {
  for (const { file, text } of sectionsOf(root, names)) {
    const rest = readFileSync(join(root, file), 'utf8').replace(text, '')
    writeFileSync(join(root, file), `${rest.trimEnd()}\n`)
  }
  for (const path of names.flatMap((name) => pathsOf(root, name))) {
    removeWithEmptyFolders(join(root, path))
  }
}

/** @param {string} path */
export function removeWithEmptyFolders(path) {
  if (!existsSync(path)) return
  rmSync(path, { recursive: true })
  for (let folder = dirname(path); readdirSync(folder).length === 0; folder = dirname(folder)) {
    rmdirSync(folder)
  }
}

/**
 * Takes the demos' permissions from the roles, unless other code has come to use them.
 * @param {string} root
 */
export function removeDemoPermissions(root) {
  const file = join(root, 'src/features/auth/entities/permissions.ts')
  if (!existsSync(file)) return
  const code = ['src', 'e2e', 'server']
    .flatMap((folder) => filesIn(root, folder).map((path) => join(root, path)))
    .filter((path) => /\.tsx?$/.test(path) && path !== file)
    .map((path) => readFileSync(path, 'utf8'))
    .join('')
  for (const name of ["'bookmarks.manage'", "'content.create'"].filter((quoted) => !code.includes(quoted))) {
    rewrite(file, (text) =>
      text.replaceAll(`${name}, `, '').replaceAll(`, ${name}]`, ']').replaceAll(`[${name}]`, '[]'),
    )
  }
}

/**
 * The files under a folder, from the root, and with forward slashes on any system.
 * @param {string} root @param {string} folder
 * @returns {string[]}
 */
export function filesIn(root, folder = '') {
  return entriesOf(root, folder).flatMap((name) => {
    const path = folder ? `${folder}/${name}` : name
    return statSync(join(root, path)).isDirectory() ? filesIn(root, path) : path
  })
}

/** @param {string} file @param {(text: string) => string} change */
function rewrite(file, change) {
  const text = readFileSync(file, 'utf8')
  if (change(text) !== text) writeFileSync(file, change(text))
}
