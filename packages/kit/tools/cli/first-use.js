// These bring about 280 packages between them, so a project gets each when it first uses it.
// They are no optional peers of the kit, because pnpm would install those for an ejected one.
import { isInstalled, packageManager, runPackageManager } from './packages.js'

const storybookVersion = '^10.6.10'

const extras = {
  storybook: {
    title: 'Storybook',
    packages: {
      storybook: storybookVersion,
      '@storybook/addon-docs': storybookVersion,
      '@storybook/react-vite': storybookVersion,
    },
  },
  'oidc-provider': { title: 'The local OpenID provider', packages: { 'oidc-provider': '^8.8.1' } },
  'json-server': { title: 'json-server', packages: { 'json-server': '^0.17.4' } },
}

/** The packages that a new project starts without, and their versions. */
export const firstUsePackages = new Map(
  Object.values(extras).flatMap(({ packages }) => Object.entries(packages)),
)

/**
 * Adds an extra to the project's devDependencies, unless it is there. If that fails, it stops with the line to run.
 * @param {keyof typeof extras} extra
 */
export function installOnFirstUse(extra) {
  const { title, packages } = extras[extra]
  const missing = Object.entries(packages)
    .filter(([name]) => !isInstalled(name))
    .map((wanted) => wanted.join('@'))
  if (missing.length === 0) return

  console.error(`${title} is not installed yet. Adding to devDependencies: ${missing.join(', ')}`)
  const add = [packageManager() === 'pnpm' ? 'add' : 'install', '--save-dev']
  // Under NODE_ENV=production, it would leave out every devDependency.
  if (runPackageManager([...add, ...missing], { env: { NODE_ENV: 'development' } })) return

  const line = [packageManager(), ...add, ...missing.map((wanted) => `"${wanted}"`)].join(' ')
  console.error(`\n${title} could not be installed. When the registry can be reached, run:\n\n  ${line}\n`)
  process.exit(1)
}
