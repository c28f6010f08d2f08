/** npm keeps each of these for itself unless a `--` comes first, and PowerShell drops a bare `--`. */
const flags = 'api check dry-run fields grep headed host mode open parent port project ui'.split(' ')

/** @param {string} flag */
const variableOf = (flag) => `npm_config_${flag.replace('-', '_')}`

/**
 * A script's arguments as they were meant. It stops if npm has kept a flag, because the rest would then do something else.
 * @param {readonly string[]} args
 */
export function meantArguments(args) {
  const { env } = process
  const kept = flags.find(
    (flag) => env[variableOf(flag)] && !args.some((word) => word.split('=')[0] === `--${flag}`),
  )
  if (kept) {
    const command = `npm run ${env.npm_lifecycle_event ?? '<script>'}`
    console.error(
      `npm has kept --${kept} for itself, so nothing was done. Put -- after the script's name:\n\n  ${command} -- … --${kept}\n\nIn PowerShell, write it in quotes:\n\n  ${command} '--' … --${kept}`,
    )
    process.exit(1)
  }
  // The commands that this one starts are given other arguments.
  for (const flag of flags) delete env[variableOf(flag)]
  // pnpm passes the `--` on, and all after it would be taken for names.
  return args.filter((_word, at) => at !== args.indexOf('--'))
}
