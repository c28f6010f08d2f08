import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parse } from 'dotenv'
import { decodeText } from '../../src/core/settings/settings-text.ts'
import { stop } from '../cli/process.ts'
import { type Env, parseSettings, type Settings } from './parse.ts'

const stylesFolder = 'src/core/http/styles'

/** The settings from the environment and .env. A wrong one stops the command. */
export function loadSettings({ mode = 'development', isDev = false } = {}): Settings {
  try {
    const env = { ...readEnvFiles('.', mode), ...process.env }
    return parseSettings(env, { mode, isDev, gatewayNames: findGatewayNames(), styleNames: findStyleNames() })
  } catch (error) {
    return stop(error instanceof Error ? error.message : String(error))
  }
}

/** Reads the files that Vite would. Vite's own reader drops a line after a byte-order mark, and all of UTF-16. */
export function readEnvFiles(folder: string, mode: string): Env {
  const entries = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
    .map((name) => join(folder, name))
    .filter((file) => existsSync(file))
    .flatMap((file) => Object.entries(parse(decodeText(readFileSync(file)))))
  return Object.fromEntries(entries)
}

/** The file of an API style. */
export function styleFile(name: string): string {
  return resolve(stylesFolder, `${name}.ts`)
}

function findStyleNames(): string[] {
  return readdirSync(stylesFolder).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
}

function findGatewayNames(): string[] {
  return readdirSync('src/features', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.gateway.ts'))
    .map((file) => basename(file, '.gateway.ts'))
    .toSorted()
}
