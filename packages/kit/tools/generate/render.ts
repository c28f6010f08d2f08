import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Eta } from 'eta'
import { kitFolder } from '../cli/home.js'

/** The text of each file to write, by its path from the project's root. */
export type Files = ReadonlyMap<string, string>

/** In the kit, and in a project, where a template takes the place of the kit's of the same name. */
export const templatesFolder = 'tools/generate/templates'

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

  const files = templates.map(([file, source]): [string, string] => [
    into +
      file
        .replaceAll('\\', '/')
        .replace(/\.eta$/, '')
        .replaceAll(/_([a-z]+)_/g, (_all, name: string) => paths[name] ?? name),
    withoutUnusedImports(eta.renderString(withoutTagLines(readFileSync(source, 'utf8')), data)),
  ])
  return new Map(files.filter(([, code]) => code.trim() !== ''))
}

/** A line that holds only a statement leaves no empty line behind. */
function withoutTagLines(template: string): string {
  return template.replaceAll('\r\n', '\n').replaceAll(/^(<% (?:(?!%>).)*%>)\n/gm, '$1')
}

function withoutUnusedImports(code: string): string {
  const imports = /^import (type )?\{([^}]*)\} from (.*)\n/gm
  // Without texts, comments, keys and members, whose words are no uses.
  const used = new Set(
    code
      .replaceAll(/^import .*|pattern: \/.*/gm, '')
      .replaceAll(/'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|(?<!\.)\.\w+|^\s*\w+:/gm, ' ')
      .match(/\w+/g),
  )
  if (!used.has('v')) code = code.replace("import * as v from 'valibot'\n", '')
  return code.replaceAll(imports, (_all, type: string | undefined, list: string, from: string) => {
    const names = list
      .split(',')
      .map((name) => name.trim())
      .toSorted((a, b) => a.replace('type ', '').localeCompare(b.replace('type ', '')))
      .filter((name) => used.has(name.replace('type ', '')))
    if (names.length === 0) return ''
    const areTypes = !!type || names.every((name) => name.startsWith('type '))
    return `import ${areTypes ? `type { ${names.join(', ').replaceAll('type ', '')} }` : `{ ${names.join(', ')} }`} from ${from}\n`
  })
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
  for (const code of files.values()) {
    const imported = [...code.matchAll(/^import (?:type )?\{([^}]*)\}/gm)].flatMap(
      ([, names = '']) => names.match(/\w+(?=\s*(,|$))/g) ?? [],
    )
    const declared = code.match(/(?<=^(export )?(const|function|interface|type) )\w+/gm) ?? []
    const names = [
      'Record',
      'Promise',
      'Readonly',
      'Partial',
      'Map',
      'String',
      'Number',
      'AbortSignal',
      ...imported,
      ...declared,
    ]
    const clash = names.find((name, index) => names.indexOf(name) < index)
    if (clash) return clash
  }
  return undefined
}
