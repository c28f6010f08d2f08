import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { codeFile, kitFolder } from '../cli/home.js'
import { filesIn } from '../generate/remove/feature-files.js'

interface CompilerOptions {
  readonly paths: Readonly<Record<string, readonly string[]>>
}

/** Those of the tsconfig that a project extends, with each alias leading to full paths. */
export function compilerOptions(): CompilerOptions {
  const base = readFileSync(codeFile('tsconfig.base.json'), 'utf8').replaceAll(/^\s*\/\/.*/gm, '')
  const options: CompilerOptions = JSON.parse(base).compilerOptions
  const inFull = (place: string): string =>
    resolve(
      codeFile(''),
      place.replace('${configDir}', () => process.cwd()),
    )
  const paths = Object.entries(options.paths).map(([alias, places]) => [alias, places.map(inFull)])
  return { ...options, paths: Object.fromEntries(paths) }
}

/** Every import that begins with `@/` and leads into the kit's browser code. */
export function kitAliases(): string[] {
  const files = ['core', 'devtools', 'testing'].flatMap((folder) => filesIn(kitFolder, folder))
  return [
    ...Object.keys(compilerOptions().paths).filter((alias) => !alias.endsWith('*')),
    ...files.flatMap((file) => [`@/${file}`, `@/${file.replace(/(\/index)?\.tsx?$/, '')}`]),
  ]
}
