// Gettext's PO format. The reader is strict, and knows its lines, so that nothing is dropped without a word.
import { decodeText } from '../../core/settings/settings-text.ts'

export interface Entry {
  readonly context?: string
  /** The English. The header has none. */
  readonly text: string
  readonly translation: string
  /** Whole lines, each with its `#`. */
  readonly comments: readonly string[]
  /** The code has no such text any more. */
  readonly isObsolete: boolean
  /** Where its translation stands. */
  readonly line?: number
}

/** A translator's tool marks a guess so. */
export const isFuzzy = ({ comments }: Entry): boolean => comments.some((line) => /^#,.*\bfuzzy\b/.test(line))

const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' }

/** What may follow each keyword, or the start of an entry. */
const order: Readonly<Record<string, readonly string[]>> = {
  '': ['msgctxt', 'msgid'],
  msgctxt: ['msgid'],
  msgid: ['msgstr'],
}

/** An error's message starts with `file:line`. */
export function parsePo(bytes: Uint8Array, file: string): Entry[] {
  const entries: Entry[] = []
  let comments: string[] = []
  let fields = new Map<string, string>()
  let keyword = ''
  let place = { line: 0, isObsolete: false }

  function finish(): void {
    const [context, text = '', translation = ''] = ['msgctxt', 'msgid', 'msgstr'].map((name) =>
      fields.get(name),
    )
    entries.push({ context, text, translation, comments, ...place })
    ;[comments, fields, keyword] = [[], new Map(), '']
  }

  function read(line: string, number: number): void {
    if (line.includes('\uFFFD')) throw new Error('This is not UTF-8. Save the file as UTF-8.')
    if (/^([<=>|])\1{6}/.test(line)) throw new Error('This is the mark of a merge conflict.')
    const isObsolete = /^#~(?!\|)/.test(line)
    const code = isObsolete ? line.slice(2).trim() : line
    if (code === '') return
    if (code.startsWith('"') && keyword) return void fields.set(keyword, fields.get(keyword) + unquote(code))

    if (keyword === 'msgstr') finish()
    if (code.startsWith('#') && !keyword) return void comments.push(code)
    const [, word = '', rest = ''] = /^([^\s"]*)\s*(.*)/s.exec(code) ?? []
    if (/^msgid_plural|^msgstr\[/.test(word)) {
      throw new Error('Write a plural in one msgstr, as {count, plural, one {…} other {…}}.')
    }
    if (!order[keyword]?.includes(word)) {
      throw new Error(`Expected ${order[keyword]?.at(-1)}, but found: ${code.slice(0, 40)}`)
    }
    keyword = word
    fields.set(word, unquote(rest))
    place = { line: number, isObsolete }
  }

  for (const [at, line] of decodeText(bytes)
    .split(/\r\n?|\n/)
    .entries()) {
    try {
      read(line.trim(), at + 1)
    } catch (cause) {
      throw new Error(`${file}:${at + 1}: ${cause instanceof Error ? cause.message : ''}`, { cause })
    }
  }
  if (keyword === 'msgstr') finish()
  if (keyword) throw new Error(`${file}:${place.line}: The file ends before this entry's msgstr.`)
  return entries
}

function unquote(quoted: string): string {
  const [, text] = /^"((?:[^"\\]|\\.)*)"$/s.exec(quoted) ?? []
  if (text === undefined) throw new Error('A text stands in straight quotes, with \\" for one inside it.')
  return text.replaceAll(/\\(.)/gs, (all, sign: string) => {
    if (!escapes[sign]) throw new Error(`${all} means nothing. Write \\\\ for a backslash.`)
    return escapes[sign]
  })
}

export function formatPo(entries: readonly Entry[]): string {
  const blocks = entries.map(({ context, text, translation, comments, isObsolete }) => {
    const lines = [
      ...(context === undefined ? [] : field('msgctxt', context)),
      ...field('msgid', text),
      ...field('msgstr', translation),
    ]
    return [...comments, ...lines.map((line) => (isObsolete ? `#~ ${line}` : line))].join('\n')
  })
  return `${blocks.join('\n\n')}\n`
}

function field(keyword: string, text: string): string[] {
  const signs = new Map(Object.entries(escapes).map(([sign, meant]) => [meant, `\\${sign}`]))
  const lines = text
    .split(/(?<=\n)/)
    .map((line) => `"${line.replaceAll(/[\n\r\t"\\]/g, (meant) => signs.get(meant) ?? meant)}"`)
  return lines.length > 1 ? [`${keyword} ""`, ...lines] : [`${keyword} ${lines[0]}`]
}
