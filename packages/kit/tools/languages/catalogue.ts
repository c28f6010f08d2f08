import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Messages, Part } from '../../core/text/language.ts'
import { keyOf } from '../../core/text/translate.ts'
import { catalogueFile, directionOf } from './codes.ts'
import type { SourceText } from './extract.ts'
import { compileMessage, englishParts, missingForms } from './message.ts'
import { type Entry, isFuzzy, parsePo } from './po.ts'

export type Texts = ReadonlyMap<string, SourceText>

export interface Catalogue {
  readonly code: string
  readonly messages: Messages
  /** A line for each text of the code that is not translated, or not wholly. */
  readonly missing: readonly string[]
}

/** The entries of a file by key, with the header under ''. Of a current and an obsolete one, the translated counts. */
export function readEntries(root: string, file: string): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  for (const entry of parsePo(readFileSync(join(root, file)), file)) {
    const key = keyOf(entry.text, entry.context)
    const other = entries.get(key)
    if (other?.translation && entry.translation && other.translation !== entry.translation) {
      throw new Error(
        `${file}:${entry.line}: "${entry.text}" has another translation, at line ${other.line}.`,
      )
    }
    if (!other?.translation) entries.set(key, entry)
  }
  return entries
}

/** A language's catalogue, compiled. It throws with a line for each wrong entry. */
export function readCatalogue(root: string, code: string, texts: Texts): Catalogue {
  const file = catalogueFile(code)
  const messages = new Map<string, Part[]>()
  const problems: string[] = []

  for (const [key, entry] of readEntries(root, file)) {
    const isWanted = texts.has(key) || (key !== '' && !entry.isObsolete)
    if (!isWanted || !entry.translation.trim() || isFuzzy(entry)) continue
    try {
      messages.set(key, compileMessage(entry.translation, entry.text, code))
    } catch (error) {
      problems.push(`${file}:${entry.line}: ${error instanceof Error ? error.message : ''}`)
    }
  }
  if (problems.length > 0) throw new Error(problems.join('\n'))

  const missing = [...texts].flatMap(([key, { text, files }]) => {
    const parts = messages.get(key)
    if (!parts) return `"${text}" in ${files[0]}`
    const forms = missingForms(parts, code)
    return forms.length > 0 ? `"${text}" lacks the forms: ${forms.join(', ')}` : []
  })
  const standIns = directionOf(code) === 'rtl' ? leftToRight(texts) : []
  return { code, messages: Object.fromEntries([...standIns, ...messages]), missing }
}

/** English between marks that keep its order. Without them, a right-to-left page shows "30 days" as "days 30". */
function leftToRight(texts: Texts): [key: string, parts: Part[]][] {
  // What starts and ends with a letter is safe, and a mark would keep a list from finding it by typing.
  return [...texts]
    .filter(([, { text }]) => /^\P{L}|\P{L}$/u.test(text))
    .map(([key, { text }]) => [key, ['\u2066', ...englishParts(text), '\u2069']])
}

/** What a catalogue lacks, for the terminal. It is empty if that is nothing. */
export function listMissing({ code, missing }: Catalogue, most = Infinity): string {
  if (missing.length === 0) return ''
  const more = missing.length > most ? [`… and ${missing.length - most} more.`] : []
  const lines = [...missing.slice(0, most), ...more].map((line) => `  ${line}`)
  return [`${catalogueFile(code)} has ${missing.length} left to translate:`, ...lines].join('\n')
}
