import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseSearch, stringifySearch } from './search-params'

test('a text comes back as a text, and a list as a list, of one too', () => {
  const search = fc.dictionary(
    fc.constantFrom('q', 'tag'),
    fc.oneof(fc.string(), fc.array(fc.string(), { minLength: 1, maxLength: 3 })),
  )
  const roundTrip = fc.property(search, (given) => {
    expect(parseSearch(stringifySearch(given))).toEqual(given)
  })
  fc.assert(roundTrip, { seed: 1 })
})
