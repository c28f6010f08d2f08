import { kitManifest } from './home.js'

/** Stops with a plain message unless this Node is one that `engines` in the kit's package.json allows. */
export function requireSupportedNode() {
  const needed = kitManifest.engines.node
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
