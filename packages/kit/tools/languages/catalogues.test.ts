import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { setLanguage } from '../../core/text/language.ts'
import { plural, t, translate } from '../../core/text/translate.ts'
import { readCatalogue } from './catalogue.ts'
import { extractTexts } from './extract.ts'
import { formatPo, parsePo } from './po.ts'
import { generateLanguage } from './update.ts'

let root = ''
const file = 'src/languages/de.po'

function write(path: string, text: string | Buffer) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), text)
}
const code = (calls: string) => write('src/a.ts', `import { plural, t } from '@/core'\n${calls}`)
const compiled = () => readCatalogue(root, 'de', extractTexts(root, []))
const entry = (text: string, translation: string) => `msgid "${text}"\nmsgstr "${translation}"\n`
const days = '{count, plural, one {# day} other {# days}}'

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'languages-'))
  write('index.html', '')
  code("t('Save'); t('Edit {name}', { name }); plural(n, '# day', '# days')")
  return () => rmSync(root, { recursive: true })
})

test('a new language lists its texts, and takes the translations that were shipped', () => {
  expect(generateLanguage(root, 'de')).toMatch(/1 left to translate:\n.*# days.*src\/a\.ts/)
  expect(compiled().messages).toMatchObject({ Save: ['Speichern'] })
  expect(readFileSync(join(root, file), 'utf8')).toContain(
    '#: kit/core/text/format.ts\nmsgid "Yes"\nmsgstr "Ja"',
  )
})

test('a translation and its comment outlive their text, and come back with it', () => {
  write(file, `# Short, please.\n${entry('Save', 'Sichern')}`)
  generateLanguage(root, 'de')
  const before = readFileSync(join(root, file), 'utf8')

  code('')
  generateLanguage(root, 'de')
  expect(readFileSync(join(root, file), 'utf8')).toContain('#~ msgid "Save"')
  expect(compiled().messages).not.toHaveProperty('Save')

  code("t('Save'); t('Edit {name}', { name }); plural(n, '# day', '# days')")
  generateLanguage(root, 'de')
  expect(readFileSync(join(root, file), 'utf8')).toBe(before)
})

test('a byte-order mark, CRLF and UTF-16 read as a clean file does', () => {
  const text = `\uFEFF${entry('Save', 'Übernehmen')}`.replaceAll('\n', '\r\n')
  for (const encoding of ['utf8', 'utf16le'] as const) {
    write(file, Buffer.from(text, encoding))
    expect(compiled().messages).toEqual({ Save: ['Übernehmen'] })
  }
})

test("a translator's guess, and a plural without its forms, are listed as missing", () => {
  write(file, `#, fuzzy\n${entry('Save', 'Retten')}\n${entry(days, '{count, plural, other {# Tage}}')}`)

  expect(compiled().missing).toEqual([
    '"Save" in src/a.ts',
    '"Edit {name}" in src/a.ts',
    `"${days}" lacks the forms: one`,
  ])
})

test('from right to left, English that has no translation yet keeps its order', () => {
  code("t('Save'); t('Saved.'); t('Sure?'); plural(n, '# day', '# days')")
  write('src/languages/fa.po', entry('Sure?', 'مطمئن هستید؟'))
  const { messages, missing } = readCatalogue(root, 'fa', extractTexts(root, []))
  setLanguage({ code: 'fa', locale: 'fa-u-nu-latn', direction: 'rtl', messages })
  onTestFinished(() => setLanguage({ code: 'en' }))

  expect([0, 1].map((count) => plural(count, '# day', '# days'))).toEqual([
    '\u20660 days\u2069',
    '\u20661 day\u2069',
  ])
  expect([t('Save'), translate('Saved.'), t('Sure?')]).toEqual(['Save', '\u2066Saved.\u2069', 'مطمئن هستید؟'])
  expect(missing).toHaveLength(3)
})

test.each([
  [entry('Edit {name}', '{nmae} ändern'), /de\.po:2: \{nmae\} is no parameter/],
  [entry('Edit {name}', 'Ändern'), /de\.po:2: The translation lacks \{name\}/],
  [entry('Edit {name}', '{name ändern'), /de\.po:2: Its braces cannot be read/],
  [entry(days, '{count, plural, few {#} other {#}}'), /de\.po:2: "few" is no plural form/],
  [entry('Save', 'A') + entry('Save', 'B'), /de\.po:4: "Save" has another translation, at line 2/],
  ['msgid "Save"\nmsgstr "Sichern\n', /de\.po:2: A text stands in straight quotes/],
  ['<<<<<<< HEAD\n', /de\.po:1: .*merge conflict/],
  [Buffer.from(entry('Save', 'Übernehmen'), 'latin1'), /de\.po:2: This is not UTF-8/],
])('a wrong catalogue is named, with the place: %#', (text, message) => {
  write(file, text)
  expect(compiled).toThrow(message)
})

test('a catalogue that cannot be read is left as it is', () => {
  write(file, 'msgid "Save"\n')

  expect(() => generateLanguage(root, 'de')).toThrow(/de\.po:1/)
  expect(readFileSync(join(root, file), 'utf8')).toBe('msgid "Save"\n')
})

test('any text is read back as it was written', () => {
  const texts = fc.string({
    unit: fc.constantFrom('a', ' ', '"', '\\', '\n', '\r', '\t', '#', 'ü', '\u2028'),
  })
  const roundTrip = fc.property(texts, texts, fc.boolean(), (text, translation, isObsolete) => {
    const written = { text, translation, isObsolete, comments: [] }
    expect(parsePo(Buffer.from(formatPo([written])), file)).toMatchObject([written])
  })
  fc.assert(roundTrip, { seed: 1 })
})
