import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatDay, isCalendarDay, parseCents, parseNumber } from '#core'

test.each([
  ['19.99', 1999],
  ['19,99', 1999],
  [' 19.9 ', 1990],
  ['1299', 129_900],
  ['1 299.50', 129_950],
  ['1\u202F299,50', 129_950],
  ['1,299.50', 129_950],
  ['1.299,50', 129_950],
])('"%s" is %i cents', (text, cents) => {
  expect(parseCents(text)).toBe(cents)
})

test.each(['1,299', '1.299', '', '-5', '1e3', '12 34', '1,2,3', 'free'])('"%s" is not guessed at', (text) => {
  expect(parseCents(text)).toBeNaN()
})

test('every amount keeps its exact cents', () => {
  const roundTrip = fc.property(fc.nat(100_000_000), (cents) => {
    expect(parseCents((cents / 100).toFixed(2))).toBe(cents)
  })
  fc.assert(roundTrip, { seed: 1 })
})

test.each([
  ['2028-02-29', true],
  ['2027-02-29', false],
  ['2027-13-01', false],
  ['01/02/2027', false],
])('%s is a calendar day: %s', (text, isDay) => {
  expect(isCalendarDay(text)).toBe(isDay)
})

test('1 January is 1 January in this time zone', () => {
  expect(formatDay('2028-01-01')).toBe(
    new Date(2028, 0, 1).toLocaleDateString(undefined, { dateStyle: 'long' }),
  )
})

test.each([
  ['-0,125', -0.125],
  ['3.14159', 3.14159],
  ['1 299.50', 1299.5],
  ['1,299', Number.NaN],
  ['', Number.NaN],
])('the number "%s" is %d', (text, number) => {
  expect(parseNumber(text)).toBe(number)
})
