import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'dotenv'
import { decodeText } from '../../core/settings/settings-text.ts'
import type { Env } from './parse.ts'

/** Reads the files that Vite would. Vite's own reader drops a line after a byte-order mark, and all of UTF-16. */
export function readEnvFiles(folder: string, mode: string, outer: Env = process.env): Env {
  const entries = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
    .map((name) => join(folder, name))
    .filter((file) => existsSync(file))
    .flatMap((file) => Object.entries(parse(decodeText(readFileSync(file)))))
  const written = new Map(entries)

  /** Fills in `${NAME}`, `${NAME:-default}` and `$NAME`. One that is set nowhere stays as it is written. */
  function expanded(text: string, trail: readonly string[]): string {
    const valueOf = (name: string): string | undefined => {
      const own = trail.includes(name) ? undefined : written.get(name)
      return outer[name] ?? (own && expanded(own, [...trail, name]))
    }
    return text.replaceAll(
      /\\\$|\$\{(\w+)(?:(:?)-((?:\$\{\w+\}|[^}])*))?\}|\$([A-Za-z_]\w*)/g,
      (all, braced?: string, colon?: string, fallback?: string, bare?: string) => {
        if (all === '\\$') return '$'
        const value = valueOf(braced ?? bare ?? '')
        const isUnset = colon ? !value : value === undefined
        return isUnset && fallback !== undefined ? expanded(fallback, trail) : (value ?? all)
      },
    )
  }
  return Object.fromEntries([...written].map(([name, text]) => [name, expanded(text, [name])]))
}

/** A line for each name that is no setting, but is so like one that it is probably a slip. */
export function slipsIn(written: Env, known: readonly string[]): string[] {
  return Object.keys(written)
    .filter((name) => !known.includes(name))
    .flatMap((name) => {
      const distanceTo = (setting: string): number =>
        `VITE_${name.toUpperCase()}` === setting || name.toUpperCase() === `VITE_${setting}`
          ? 0
          : distance(name.toUpperCase(), setting)
      const [nearest] = known
        .filter((setting) => distanceTo(setting) <= 2)
        .toSorted((a, b) => distanceTo(a) - distanceTo(b))
      return nearest ? `.env has ${name}, which is no setting. Did you mean ${nearest}?` : []
    })
}

/** How many letters must be added, dropped or changed. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at)
  for (const letter of a) {
    const above = row
    row = []
    for (const [at, cost] of above.entries()) {
      const changed = (above[at - 1] ?? Infinity) + Number(letter !== b[at - 1])
      row.push(Math.min(cost + 1, (row[at - 1] ?? Infinity) + 1, changed))
    }
  }
  return row.at(-1) ?? 0
}
