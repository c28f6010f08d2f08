import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { kitFolder } from '../cli/home.js'
import { listMissing, readCatalogue, readEntries, type Texts } from './catalogue.ts'
import { catalogueCodes, catalogueFile, cataloguesFolder, nameOf, parseCode, pseudoCode } from './codes.ts'
import { extractTexts } from './extract.ts'
import { formsOf } from './message.ts'
import { type Entry, formatPo } from './po.ts'

/** The translations of the kit's texts, and of those that a new project starts with. */
export const shippedFile = (code: string): string => `tools/languages/shipped/${code}.po`

/** Adds a language, or brings its catalogue up to date, or with no name every catalogue. It gives its report. */
export function generateLanguage(root: string, given: string | undefined, isDryRun = false): string {
  const codes = given === undefined ? catalogueCodes(root) : [requireCode(given)]
  if (codes.length === 0) throw new Error('Name the language to add, as in: npm run generate -- language de')

  const texts = extractTexts(root)
  // All are read before one is written.
  const updates = codes.map((code) => ({ code, content: formatPo(updated(root, code, texts)) }))
  if (isDryRun) return `A dry run: ${codes.map(catalogueFile).join(', ')} would hold ${texts.size} texts.`

  mkdirSync(join(root, cataloguesFolder), { recursive: true })
  for (const { code, content } of updates) writeFileSync(join(root, catalogueFile(code)), content)
  const reports = codes.map(
    (code) =>
      listMissing(readCatalogue(root, code, texts)) ||
      `${catalogueFile(code)} has all ${texts.size} texts in ${nameOf(code)}.`,
  )
  return reports.join('\n\n')
}

function requireCode(given: string): string {
  const code = parseCode(given)
  if (!code) throw new Error(`"${given}" is no language code. Give one such as de, ar or pt-BR.`)
  if (code === 'en' || code === pseudoCode) {
    throw new Error(
      `${code} needs no catalogue: it comes from the code. VITE_LANGUAGES says whether it is offered.`,
    )
  }
  return code
}

/** The code's texts in the code's order, and then the translations that it no longer uses. */
function updated(root: string, code: string, texts: Texts): Entry[] {
  const entriesIn = (folder: string, file: string): Map<string, Entry> =>
    existsSync(join(folder, file)) ? readEntries(folder, file) : new Map()
  const own = entriesIn(root, catalogueFile(code))
  const [base = ''] = code.split('-')
  const others = [entriesIn(root, catalogueFile(base)), entriesIn(kitFolder, shippedFile(base))]

  const current = [...texts].map(([key, { text, context, files }]): Entry => {
    const { translation = '', comments = [] } =
      [own, ...others].map((entries) => entries.get(key)).find((entry) => entry?.translation) ??
      own.get(key) ??
      {}
    const isPlural = text.startsWith('{count, plural')
    const hint = isPlural ? [`#. Plural forms: ${formsOf(code).join(', ')}`] : []
    const flags =
      text.includes('{') && !comments.some((line) => line.startsWith('#,')) ? ['#, icu-message-format'] : []
    return {
      text,
      context,
      translation,
      isObsolete: false,
      comments: [
        ...comments.filter((line) => !/^#[.:,|~]/.test(line)),
        ...hint,
        ...files.map((file) => `#: ${file}`),
        ...flags,
        ...comments.filter((line) => /^#[,|]/.test(line)),
      ],
    }
  })

  const unused = [...own].flatMap(([key, entry]) => {
    if (key === '' || texts.has(key) || !entry.translation) return []
    // One that names no file was added by hand, as for a server's message, and stays in use.
    const isObsolete = entry.isObsolete || entry.comments.some((line) => line.startsWith('#:'))
    return { ...entry, isObsolete, comments: entry.comments.filter((line) => !line.startsWith('#:')) }
  })
  return [own.get('') ?? headerFor(code), ...current, ...unused]
}

function headerFor(code: string): Entry {
  const fields = [
    `Language: ${code.replaceAll('-', '_')}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
  ]
  return {
    text: '',
    translation: fields.map((field) => `${field}\n`).join(''),
    comments: [],
    isObsolete: false,
  }
}
