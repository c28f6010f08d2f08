import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Eta } from 'eta'
import { kitFolder } from '../cli/home.js'
import { namesDeclaredIn, withoutUnusedImports } from './imports.ts'

/** The text of each file to write, by its path from the project's root. */
export type Files = ReadonlyMap<string, string>

/** In the kit, and in a project, where a template takes the place of the kit's of the same name. */
export const templatesFolder = 'tools/generate/templates'

const usedGlobals =
  'AbortSignal Date File Map Number Object Omit Partial Promise Readonly Record String'.split(' ')

/** A project's own templates may write other files too. */
const isCode = (file: string): boolean => /\.[jt]sx?$/.test(file)

const eta = new Eta({ autoEscape: false, autoTrim: false })

/**
 * Renders a folder of templates/. In a path, `_name_` stands for `paths.name`; in a file, `it` is `data`.
 * A template may import all that it might need, and one that gives no code gives no file.
 */
export function render(kind: string, into: string, paths: Record<string, string>, data: object): Files {
  const folders = [kitFolder, '.']
    .map((root) => join(root, templatesFolder, kind))
    .filter((folder) => existsSync(folder))
  const sources = new Map(
    folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => [file, join(folder, file)]),
    ),
  )
  const templates = [...sources]
    .filter(([file]) => file.endsWith('.eta'))
    .toSorted(([a], [b]) => (a < b ? -1 : 1))

  const files = templates.map(([file, source]): [string, string] => {
    const path =
      into +
      file
        .replaceAll('\\', '/')
        .replace(/\.eta$/, '')
        .replaceAll(/_([a-z]+)_/g, (_all, name: string) => paths[name] ?? name)
    const code = eta.renderString(withoutTagLines(readFileSync(source, 'utf8')), data)
    return [path, isCode(path) ? withoutUnusedImports(path, code) : code]
  })
  return new Map(files.filter(([, code]) => code.trim() !== ''))
}

/** A line that holds only a statement leaves no empty line behind. */
function withoutTagLines(template: string): string {
  return template.replaceAll('\r\n', '\n').replaceAll(/^(<% (?:(?!%>).)*%>)\n/gm, '$1')
}

/** Gives the files back, unless one of them has a clash. */
export function refuseClash(files: Files): Files {
  const clash = clashIn(files)
  if (clash) {
    throw new Error(`That name would give two things the name "${clash}" in one file. Choose another.`)
  }
  return files
}

/** A name that a file both imports and declares, or that hides a type of the language that templates use. */
export function clashIn(files: Files): string | undefined {
  for (const [file, code] of files) {
    const names = [...usedGlobals, ...(isCode(file) ? namesDeclaredIn(file, code) : [])]
    const clash = names.find((name, index) => names.indexOf(name) < index)
    if (clash) return clash
  }
  return undefined
}
