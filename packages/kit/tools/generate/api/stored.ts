import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '../../../core/settings/settings-text.ts'
import { isSecret } from '../../../core/use-case/mask.ts'
import type { Files } from '../render.ts'
import type { Api } from './description.ts'
import { isUrl } from './document/fetch.ts'
import type { Node } from './document/node.ts'
import { parseDocument } from './document/parse.ts'
import { readApi } from './read/read.ts'

// Beside the code, src/api keeps the document that it was written from, and where that came from.

const documentFile = 'src/api/openapi.json'
const sourceFile = 'src/api/source.txt'

export function filesToKeep(document: Node, source: string): Files {
  return new Map([
    [documentFile, `${JSON.stringify(document, null, 2)}\n`],
    [sourceFile, `${withoutSecrets(source)}\n`],
  ])
}

/** A file of the project, with the line ends that it was written with, whatever git has made of them. */
export function textOf(file: string): string | undefined {
  return existsSync(file) ? decodeText(readFileSync(file)).replaceAll('\r\n', '\n') : undefined
}

export function lastSource(): string | undefined {
  return textOf(sourceFile)?.trim()
}

/** The API that src/api was written from. */
export function storedApi(root: string): Api {
  const file = join(root, documentFile)
  if (!existsSync(file)) {
    throw new Error('There is no src/api yet. Write it with: npm run generate -- api <file or URL>')
  }
  return readApi(parseDocument(readFileSync(file)))
}

/** The source is printed and committed. */
export function withoutSecrets(source: string): string {
  if (!isUrl(source) || !URL.canParse(source)) return source.replaceAll('\\', '/')
  const url = new URL(source)
  Object.assign(url, { username: '', password: '' })
  for (const name of Array.from(url.searchParams.keys())) {
    if (isSecret(name) || /^(key|sig)/i.test(name)) url.searchParams.delete(name)
  }
  return url.href
}
