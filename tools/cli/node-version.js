import { readFileSync } from 'node:fs'

/** Stops with a plain message unless this Node is one that `engines` in package.json allows. */
export function requireSupportedNode() {
  /** @type {string} */
  const needed = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).engines.node
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  const isSupported = [...needed.matchAll(/(\^|>=)(\d+)(?:\.(\d+))?/g)].some(
    ([, operator, fromMajor, fromMinor = 0]) =>
      (major === Number(fromMajor) && minor >= Number(fromMinor)) ||
      (operator === '>=' && major > Number(fromMajor)),
  )
  if (isSupported) return
  console.error(
    `This is Node ${process.versions.node}, and the project needs ${needed}. Get it at https://nodejs.org`,
  )
  process.exit(1)
}
