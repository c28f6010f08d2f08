import fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { booleanDto, dayDto, decimalDto, idDto, numberDto, textDto } from '#core'
import { checkJson, parseJson, stringifyJson } from './json'

test('no digit of a number changes between reading and writing, and text stays text', () => {
  const number = fc.stringMatching(/^-?[1-9]\d{0,20}(\.\d{0,20}[1-9])?$/)
  const roundTrip = fc.property(number, fc.string(), (digits, text) => {
    const json = `{"a":[${digits}],"b":${JSON.stringify(`${text}\\"${digits}`)},"c":"${digits}"}`
    expect(stringifyJson(parseJson(json))).toBe(json)
  })
  fc.assert(roundTrip, { seed: 1, numRuns: 500 })
})

test('a long number reaches each schema in the form that it takes', async () => {
  const schema = v.looseObject({ id: idDto, mean: v.number(), price: decimalDto })
  const result = await checkJson(
    schema,
    parseJson(
      '{"id":9007199254740993,"mean":3.3333333333333333333,"price":123456789012345.59,"other":9007199254740995}',
    ),
  )

  expect(stringifyJson(result)).toBe(
    '{"value":{"id":"9007199254740993","mean":3.3333333333333335,"price":"123456789012345.59","other":9007199254740995}}',
  )
})

test('a whole number that would be rounded is refused', async () => {
  for (const schema of [v.number(), numberDto]) {
    expect((await checkJson(schema, parseJson('9007199254740993'))).fields?.['']).toContain(
      '9007199254740993',
    )
  }
})

test.each([
  ['text', null, '', textDto],
  ['text', 7, '7', textDto],
  ['number', '19.90', 19.9, numberDto],
  ['decimal', '19.90', '19.90', decimalDto],
  ['decimal', 1e-7, '0.0000001', decimalDto],
  ['decimal', 0.1, '0.1', decimalDto],
  ['boolean', 0, false, booleanDto],
  ['boolean', '1', true, booleanDto],
  ['day', '2027-01-01T00:00:00.000000Z', '2027-01-01', dayDto],
  ['day', '2027-01-01T00:00:00+13:00', '2027-01-01', dayDto],
  ['day', '2027-01-01 00:00:00', '2027-01-01', dayDto],
])('the %s %j is read as %j', (_kind, sent, value, schema) => {
  expect(v.parse(schema, sent)).toBe(value)
})

test.each([
  ['Expected a number but received null', null, numberDto],
  ['Expected a number but received ""', '', numberDto],
  ['Expected a number but received "1,299"', '1,299', numberDto],
  ['Expected true or false but received undefined', undefined, booleanDto],
  ['Expected a day but received "2026-12-31T23:00:00Z"', '2026-12-31T23:00:00Z', dayDto],
  ['Expected a day but received "2027-02-30"', '2027-02-30', dayDto],
])('%s', (message, sent, schema) => {
  expect(() => v.parse(schema, sent)).toThrow(message)
})
