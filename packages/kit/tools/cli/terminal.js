// Plain JavaScript with no dependencies, because the create tool runs before anything is installed.
import { createInterface } from 'node:readline/promises'

/**
 * Asks on the terminal. With none, it takes the fallback, or fails.
 * @param {string} question @param {string} [fallback]
 * @returns {Promise<string>}
 */
export async function ask(question, fallback) {
  if (!process.stdin.isTTY) {
    if (fallback === undefined) throw new Error(`Missing: ${question}. See --help.`)
    return fallback
  }
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  const answer = await terminal
    .question(`${question}${fallback ? ` [${fallback}]` : ''}: `)
    .finally(() => terminal.close())
  return answer.trim() || (fallback ?? ask(question))
}

/**
 * Runs a command: --help prints the help, and an error ends it with its message alone.
 * @param {string} help @param {() => Promise<void>} command
 */
export async function runCommand(help, command) {
  if (process.argv.includes('--help') || process.argv.includes('-h')) return console.log(help)
  try {
    await command()
  } catch (error) {
    console.error(`\n${error instanceof Error ? error.message : String(error)}\n`)
    process.exitCode = 1
  }
}
