import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { manual } from './manual.ts'
import { npmRun } from './scratch.ts'

/** Does what a page of the manual says, step by step: its `generate` commands, its files and its edits. */
export function follow(page: string, project: string): void {
  for (const step of readFileSync(join(manual, page), 'utf8').split(/^## /m)) {
    const blocks = [...step.matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```/gm)]
    for (const [, language, file, code = ''] of blocks) {
      if (file) write(join(project, file), code, language === 'diff')
      else {
        for (const [, args] of code.matchAll(/^npm run generate -- (.*)/gm)) npmRun(project, 'generate', args)
      }
    }
    if (blocks.length > 0) npmRun(project, 'check')
  }
}

/** Copies one of the starter's own specs among a project's. */
export function addSpec(spec: string, project: string, name: string): void {
  writeFileSync(
    join(project, 'e2e', name),
    readFileSync(spec, 'utf8').replaceAll(/(\.\.\/)+(e2e\/)?support\//g, './support/'),
  )
}

/** The same for a folder of them, with their helpers. */
export function addSpecs(folder: string, project: string, prefix = ''): void {
  for (const file of readdirSync(folder)) addSpec(join(folder, file), project, prefix + file)
}

function write(file: string, code: string, isDiff: boolean): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, isDiff ? code.split(/^@@\n/m).reduce(patched, readFileSync(file, 'utf8')) : code)
}

function patched(text: string, hunk: string): string {
  const [before, after] = [hunk.replaceAll(/^\+.*\n/gm, ''), hunk.replaceAll(/^-.*\n/gm, '')].map((side) =>
    side.replaceAll(/^./gm, ''),
  )
  if (!before || text.split(before).length !== 2) {
    throw new Error(`The manual's edit does not fit its file:\n${hunk}`)
  }
  return text.replace(before, () => after ?? '')
}
