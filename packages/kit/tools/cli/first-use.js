// These bring about 280 packages between them, so a project gets each when it first uses it.
import { kitManifest } from './home.js'
import { isInstalled, packageManager, runPackageManager } from './packages.js'

const extras = {
  storybook: {
    title: 'Storybook',
    packages: ['storybook', '@storybook/addon-docs', '@storybook/react-vite'],
  },
  'oidc-provider': { title: 'The local OpenID provider', packages: ['oidc-provider'] },
  'json-server': { title: 'json-server', packages: ['json-server'] },
}

/** The packages that a new project starts without. */
export const firstUsePackages = Object.values(extras).flatMap(({ packages }) => packages)

/**
 * Adds an extra to the project's devDependencies, unless it is there. If that fails, it stops with the line to run.
 * @param {keyof typeof extras} extra
 */
export function installOnFirstUse(extra) {
  const { title, packages } = extras[extra]
  const missing = packages
    .filter((name) => !isInstalled(name))
    .map((name) => `${name}@${kitManifest.peerDependencies[name]}`)
  if (missing.length === 0) return

  console.error(`${title} is not installed yet. Adding to devDependencies: ${missing.join(', ')}`)
  const add = [packageManager() === 'pnpm' ? 'add' : 'install', '--save-dev']
  // Under NODE_ENV=production, it would leave out every devDependency.
  if (runPackageManager([...add, ...missing], { env: { NODE_ENV: 'development' } })) return

  const line = [packageManager(), ...add, ...missing.map((wanted) => `"${wanted}"`)].join(' ')
  console.error(`\n${title} could not be installed. When the registry can be reached, run:\n\n  ${line}\n`)
  process.exit(1)
}
