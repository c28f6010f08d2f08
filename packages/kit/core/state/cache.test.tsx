import { act, screen, waitFor } from '@testing-library/react'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import {
  AppError,
  cacheKey,
  forEachOf,
  pendingChanges,
  query,
  queryClient,
  updateCache,
  useCaseService,
  useQueryUseCase,
} from '#core'
import { createTestContainer, deferred, renderUnit, renderView } from '#testing'

test('a write to a plain key does not reach a longer one', () => {
  const cache = createTestContainer().get(queryClient)
  cache.setQueryData(['todos'], ['a'])
  cache.setQueryData(['todos', 1], { title: 'a' })

  updateCache<string[]>(cache, ['todos'], (list) => [...list, 'b'])

  expect(cache.getQueriesData({}).map(([, data]) => data)).toEqual([['a', 'b'], { title: 'a' }])
})

test('a write to a typed key reaches its own family and no other, however alike they begin', () => {
  const cache = createTestContainer().get(queryClient)
  const [lists, details] = [cacheKey<string[]>('todos'), cacheKey<object>('todos', 'one')]
  for (const key of [lists.of({}), lists.of({ page: 2 })]) cache.setQueryData(key, ['a'])
  for (const key of [details, details.of(1), ['todos', 1]]) cache.setQueryData(key, {})

  updateCache(cache, lists, (list) => [...list, 'b'])
  updateCache(cache, lists.of({}), (list) => [...list, 'c'])

  expect(cache.getQueriesData({}).map(([, data]) => data)).toEqual([['a', 'b', 'c'], ['a', 'b'], {}, {}, {}])
})

test('a query may answer undefined', async () => {
  const find = query({ name: 'find', key: () => ['find'], handle: () => undefined })
  const { result, container } = renderUnit(() => useQueryUseCase(find, undefined))

  expect(await act(() => container.get(useCaseService).execute(find, undefined))).toBeUndefined()
  await waitFor(() =>
    expect(result.current).toMatchObject({ data: undefined, load: { hasData: true, error: undefined } }),
  )
})

test.each([undefined, 'old'])(
  'a call that shares the request of a page that goes gets its answer, with %s cached',
  async (cached) => {
    const answer = deferred<string>()
    const read = query({ name: 'read', key: () => ['read'], staleTime: 0, handle: () => answer.promise })
    const Reader = () => useQueryUseCase(read, undefined).data
    function Toggle() {
      const [isShown, setShown] = useState(false)
      return <button onClick={() => setShown(!isShown)}>{isShown && <Reader />}</button>
    }
    const { user, container } = renderView(<Toggle />)
    container.get(queryClient).setQueryData(['read'], cached)
    await user.click(screen.getByRole('button'))

    const shared = container.get(useCaseService).execute(read, undefined)
    await user.click(screen.getByRole('button'))
    answer.resolve('new')

    expect(await shared).toBe('new')
  },
)

test('a change is pending for as long as any work on it lasts', async () => {
  const pending = createTestContainer().get(pendingChanges<string>('pending'))
  const [first, second] = [deferred(), deferred()]
  const [one, other] = [pending.during('a', () => first.promise), pending.during('a', () => second.promise)]

  first.resolve()
  await one
  expect(pending.getState().changes).toEqual(['a'])

  second.reject(new Error('No.'))
  await expect(other).rejects.toThrow('No.')
  expect(pending.getState().changes).toEqual([])
})

test('work on many goes on past a failure, and names each that failed', async () => {
  const refusals: Record<string, AppError> = {
    B: new AppError('forbidden'),
    D: new AppError('server'),
    F: new AppError('forbidden'),
  }
  const work = vi.fn(({ name }) => (refusals[name] ? Promise.reject(refusals[name]) : Promise.resolve()))

  await expect(
    forEachOf(
      ['A', 'B', 'C', 'D', 'E', 'F'].map((name) => ({ name })),
      work,
    ),
  ).rejects.toThrow('B, F: You are not allowed to do that. D: The server had a problem.')
  expect(work).toHaveBeenCalledTimes(6)
})
