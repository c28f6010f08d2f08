import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  formatDay,
  formatInstant,
  formatMoney,
  formatNumber,
  parseCents,
  parseDecimal,
  setLanguage,
} from '#core'
import { parseWholeNumber } from './decimal'
import { decimalMark } from './numbers'
import { dayAsTyped, readTypedDay } from './typed-day'
import { instantAsTyped, readTypedInstant } from './typed-instant'

const speak = (locale: string) => setLanguage({ code: locale.slice(0, 2), locale })
afterEach(() => setLanguage({ code: 'en' }))

const locales =
  'en-US en-GB en-CA en-IN de de-AT de-CH ar ar-EG fr fr-CA es pt-BR nl fi da pl ru hu tr he hi th fa ja ko zh-TW vi'.split(
    ' ',
  )

test.each([
  ['de', '1.3.2027', '2027-03-01'],
  ['de', '01032027', '2027-03-01'],
  ['de', '1. märz 2027', '2027-03-01'],
  ['de', '2027-03-01', '2027-03-01'],
  ['en-US', '1/3/2027', '2027-01-03'],
  ['en-US', '1 March 2027', '2027-03-01'],
  ['en-GB', ' 1/3/2027 ', '2027-03-01'],
  ['ar', '١/٣/٢٠٢٧', '2027-03-01'],
  ['ar', '٢٠٢٧-٠٣-٠١', '2027-03-01'],
  ['ja', '２０２７年３月１日', '2027-03-01'],
])('in %s, "%s" is %s', (locale, text, value) => {
  speak(locale)
  expect(readTypedDay(text)).toEqual({ value })
})

test.each([
  ['en-US', '12/24/27', 'all four digits'],
  ['de', '1. März 27', 'all four digits'],
  ['en-US', '24/12/2027', 'that exists'],
  ['de', '29.2.2027', 'that exists'],
  ['de', '1.3.', 'like 31.03.2027'],
  ['en-US', 'after 1/3/2027', 'like 03/31/2027'],
  ['en-CA', '1/3/2027', 'like 2027-03-31'],
])('in %s, "%s" is not guessed at', (locale, text, problem) => {
  speak(locale)
  expect(readTypedDay(text)).toEqual({ problem: expect.stringContaining(problem) })
})

describe('in Madrid', () => {
  test.each([
    ['de', '28.3.2027 1:59', '2027-03-28T00:59:00.000Z'],
    ['de', '28.3.2027, 14.30 Uhr', '2027-03-28T12:30:00.000Z'],
    ['de', '2027-03-28T03:00', '2027-03-28T01:00:00.000Z'],
    ['en-US', '3/28/2027 12:05 a.m.', '2027-03-27T23:05:00.000Z'],
    ['en-US', '3/28/2027 2:20pm', '2027-03-28T12:20:00.000Z'],
    ['en-US', '10/31/2027 2:30 AM +01:00', '2027-10-31T01:30:00.000Z'],
    ['en-US', '2027-03-28T02:20:15Z', '2027-03-28T02:20:15.000Z'],
  ])('in %s, "%s" is %s', (locale, text, value) => {
    vi.stubEnv('TZ', 'Europe/Madrid')
    speak(locale)
    expect(readTypedInstant(text)).toEqual({ value })
  })

  test.each([
    ['28.3.2027 02:20', 'does not exist'],
    ['31.10.2027 02:30', 'Add +02:00 for the first, or +01:00 for the second'],
    ['28.3.27 14:30', 'all four digits'],
    ['28.3.2027', 'like 31.03.2027 14:30'],
    ['28.3.2027 25:00', 'like 31.03.2027 14:30'],
    ['28.3.2027 15:00 am', 'like 31.03.2027 14:30'],
  ])('"%s" is not guessed at', (text, problem) => {
    vi.stubEnv('TZ', 'Europe/Madrid')
    speak('de')
    expect(readTypedInstant(text)).toEqual({ problem: expect.stringContaining(problem) })
  })

  test('a time that comes twice shows which one it is', () => {
    vi.stubEnv('TZ', 'Europe/Madrid')
    speak('de')
    expect(instantAsTyped('2027-10-31T01:30:00.000Z')).toBe('31.10.2027 02:30 +01:00')
  })

  test.each(locales)('in %s, it is printed so too, and read back', (locale) => {
    vi.stubEnv('TZ', 'Europe/Madrid')
    speak(locale)
    for (const value of ['2027-10-31T00:30:00.000Z', '2027-10-31T01:30:00.000Z']) {
      expect(readTypedInstant(formatInstant(value))).toEqual({ value })
    }
  })
})

test.each([
  ['€ 1.299,50', '1299.50'],
  ['1 234,567', '1234.567'],
  ['-$5.00', '-5.00'],
  ['CHF-5.10', '-5.10'],
  ['$.5', '0.5'],
  ['¥1,299', '1299'],
  ['5k', undefined],
  ['12 kg', undefined],
  ['5-', undefined],
  ['€5 $', undefined],
])('the decimal "%s" is %s', (text, digits) => {
  expect(parseDecimal(text)).toBe(digits)
})

test('a price and a whole number may have a currency too', () => {
  expect(parseCents('1.299,50 €')).toBe(129_950)
  expect(['1.000', '1.000 ¥', '€1,299.00'].map(parseWholeNumber)).toEqual([Number.NaN, 1000, 1299])
})

test.each(locales)('in %s, whatever the app prints, it reads', (locale) => {
  vi.stubEnv('TZ', 'Asia/Kolkata')
  speak(locale)
  // As a form holds what is typed into a decimal's field.
  const held = (text: string) =>
    decimalMark() === ',' ? text.replaceAll(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : text

  const property = fc.property(
    fc.integer({ min: 0, max: 60_000_000 }),
    fc.integer({ min: -1e7, max: 1e7 }),
    fc.constantFrom('EUR', 'USD', 'JPY', 'KWD', 'CHF', 'DKK', 'INR', 'EGP'),
    (minutes, amount, currency) => {
      const instant = new Date(minutes * 60_000).toISOString()
      const day = instant.slice(0, 10)

      for (const text of [formatDay(day), dayAsTyped(day)]) {
        expect({ text, ...readTypedDay(text) }).toEqual({ text, value: day })
      }
      for (const text of [formatInstant(instant), instantAsTyped(instant)]) {
        expect({ text, ...readTypedInstant(text) }).toEqual({ text, value: instant })
      }
      for (const [text, value] of [
        [formatMoney(amount, currency), amount],
        [formatNumber(amount / 1000), amount / 1000],
      ] as const) {
        expect([text, Number(parseDecimal(held(text)))]).toEqual([text, value])
      }
    },
  )
  fc.assert(property, { seed: 3, numRuns: 40 })
})
