// Starts every npm script: `node tools/run.js <package or .ts file> [arguments]`.
// On an old Node the tools fail with a stack trace, so this file, in plain JavaScript, looks first.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { requireSupportedNode } from './cli/node-version.js'

requireSupportedNode()

const [target = '', ...args] = process.argv.slice(2)
const isScript = target.endsWith('.ts')
const entry = isScript ? resolve(target) : binOf(target)

if (isScript) (await import('tsx/esm/api')).register()
process.argv = [process.execPath, entry, ...args]
await import(pathToFileURL(entry).href)

/** @param {string} name */
function binOf(name) {
  const folder = resolve('node_modules', name)
  try {
    const { bin } = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'))
    return resolve(folder, typeof bin === 'string' ? bin : Object.values(bin)[0])
  } catch {
    console.error(`${name} is not installed. Run: npm ci`)
    process.exit(1)
  }
}
