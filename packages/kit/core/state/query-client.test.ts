import { expect, test } from 'vitest'
import { queryClient, updateCache } from '#core'
import { createTestContainer } from '#testing'

test.each([true, false])('a write leaves a list as stale as it was: %s', async (isStale) => {
  const cache = createTestContainer().get(queryClient)
  cache.setQueryData(['list'], [1, 2])
  if (isStale) await cache.invalidateQueries()

  updateCache<number[]>(cache, ['list'], (list) => list.slice(1))

  expect(cache.getQueryState(['list'])).toMatchObject({ data: [2], isInvalidated: isStale })
})
