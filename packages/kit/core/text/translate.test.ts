import * as v from 'valibot'
import { afterEach, expect, test } from 'vitest'
import {
  AppError,
  compareText,
  formatDay,
  formatMoney,
  formatNumber,
  msg,
  parseCents,
  parseDecimal,
  plural,
  setLanguage,
  t,
} from '#core'
import { check } from '../use-case/schema'

afterEach(() => setLanguage({ code: 'en' }))

test('a text shows its translation, or else its English', () => {
  setLanguage({ code: 'de', messages: { 'Delete {name}?': [['name'], ' löschen?'] } })

  expect(t('Delete {name}?', { name: 'Tee' })).toBe('Tee löschen?')
  expect(t('Keep {name}?', { name: 'Tee' })).toBe('Keep Tee?')
  expect(t('constructor')).toBe('constructor')
})

test('a context tells two texts apart that read alike in English', () => {
  setLanguage({ code: 'de', messages: { Open: ['Offen'], 'verb\u0004Open': ['Öffnen'] } })

  expect([t('Open'), t('Open', {}, 'verb')]).toEqual(['Offen', 'Öffnen'])
})

test.each(['{other}', '#', '$& <b>'])('the parameter "%s" stays text', (name) => {
  expect(plural(2, '# of {name}, {other}', '# of {name}, {other}', { name, other: 'x' })).toBe(
    `2 of ${name}, x`,
  )
})

test("a count takes the language's own plural form", () => {
  const names = ['zero', 'one', 'two', 'few', 'many', 'other']
  const forms = Object.fromEntries(names.map((name) => [name, [name]]))
  setLanguage({ code: 'ar', messages: { '{count, plural, one {# day} other {# days}}': [['count', forms]] } })

  expect([0, 1, 2, 3, 11, 100].map((count) => plural(count, '# day', '# days'))).toEqual(names)
})

test('from right to left, a parameter cannot reorder the sentence around it', () => {
  setLanguage({ code: 'ar', direction: 'rtl', messages: { 'Edit {name}': ['تعديل ', ['name']] } })

  expect(t('Edit {name}', { name: 'C++' })).toBe('تعديل \u2068C++\u2069')
})

test('errors and schemas that were made in English speak the language of the moment', async () => {
  const errors = [
    new AppError('cancelled'),
    new AppError('server', { message: () => t('Error {status}', { status: 500 }) }),
  ]
  const schema = v.string(msg('Give a text.'))
  setLanguage({
    code: 'de',
    messages: {
      'Cancelled.': ['Abgebrochen.'],
      'Error {status}': ['Fehler ', ['status']],
      'Give a text.': ['Text fehlt.'],
    },
  })

  expect(errors.map(({ text }) => text)).toEqual(['Abgebrochen.', 'Fehler 500'])
  expect(await check(schema, 1)).toEqual({ fields: { '': 'Text fehlt.' } })
})

test('numbers, money, days and sorting follow the language', () => {
  setLanguage({ code: 'de' })
  expect([formatNumber(-1299.5), formatNumber('12345678901234567890.50')]).toEqual([
    '-1299,5',
    '12345678901234567890,50',
  ])
  expect(formatMoney('1299.5', 'EUR')).toBe('1.299,50\u00A0€')
  expect(formatDay('2028-03-01')).toBe('1. März 2028')
  expect(['Zug', 'Äpfel'].toSorted(compareText)).toEqual(['Äpfel', 'Zug'])

  setLanguage({ code: 'sv' })
  expect(['Zug', 'Äpfel'].toSorted(compareText)).toEqual(['Zug', 'Äpfel'])
})

test.each([
  ['1.299,50', '1299.50'],
  ['1.250', '1.250'],
  ['1,250', undefined],
  ['1.000.000', '1000000'],
  ['١٬٢٩٩٫٥٠', '1299.50'],
  ['\u061C-۱۲', '-12'],
])('"%s" is read as %s, whatever the language', (typed, digits) => {
  expect(parseDecimal(typed)).toBe(digits)
  setLanguage({ code: 'de' })
  expect(parseDecimal(typed)).toBe(digits)
})

test('a price may be typed in Arabic digits', () => {
  expect(parseCents('١٩٫٩٩')).toBe(1999)
})
