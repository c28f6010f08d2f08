import { spawnSync } from 'node:child_process'
import { codeFile } from './home.js'

/** The file of the `kit` command. */
export const kitCommand = codeFile('tools/cli/main.js')

/** Ends the command with a message and no stack trace. */
export function stop(message: string): never {
  console.error(`\n${message}\n`)
  process.exit(1)
}

/** Runs a package's command or a .ts file to its end, with no shell. Says whether it succeeded. */
export function run(target: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): boolean {
  const options = { stdio: 'inherit', env: { ...process.env, ...env } } as const
  return spawnSync(process.execPath, [kitCommand, 'run', target, ...args], options).status === 0
}
