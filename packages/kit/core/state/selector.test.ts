import { expect, test, vi } from 'vitest'
import { selector } from '#core'

test('all readers share one derivation, and one array, until an argument changes', () => {
  const derive = vi.fn((numbers: number[], least: number) => numbers.filter((number) => number >= least))
  const selectAtLeast = selector(derive)
  const numbers = [1, 2, 3]

  expect(selectAtLeast(numbers, 2)).toBe(selectAtLeast(numbers, 2))
  expect(derive).toHaveBeenCalledOnce()
  expect(selectAtLeast(numbers, 3)).toEqual([3])
  expect(selectAtLeast([4], 3)).toEqual([4])
})
