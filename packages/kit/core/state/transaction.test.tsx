import { act, waitFor } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { query, queryClient, store, transaction, updateCache, useQueryUseCase, useStoreState } from '#core'
import { createTestContainer, renderUnit } from '#testing'

const savings = store({ name: 'savings', initial: { cents: 100 } })
const wallet = store({ name: 'wallet', initial: { cents: 0 } })

const withdraw = transaction({
  name: 'withdraw',
  needs: { savings, wallet },
  commit(deps, amount: number) {
    deps.wallet.setState(({ cents }) => ({ cents: cents + amount }))
    if (deps.savings.getState().cents < amount) throw new Error('Not enough')
    deps.savings.setState(({ cents }) => ({ cents: cents - amount }))
  },
})

const withdrawEach = transaction({
  name: 'withdrawEach',
  needs: { withdraw },
  commit: (deps, ...amounts: number[]) => amounts.forEach((amount) => deps.withdraw.commit(amount)),
})

test('a subscriber hears once of nested transactions, and sees only their end', () => {
  const container = createTestContainer()
  const seen = vi.fn()
  container.get(wallet).subscribe((now, before) => seen(before, now, container.get(savings).getState()))

  container.get(withdrawEach).commit(10, 20)

  expect(seen).toHaveBeenCalledExactlyOnceWith({ cents: 0 }, { cents: 30 }, { cents: 70 })
})

test('a transaction that throws leaves every store as it was', () => {
  const container = createTestContainer()
  const seen = vi.fn()
  container.get(wallet).subscribe(seen)

  expect(() => container.get(withdrawEach).commit(60, 60)).toThrow('Not enough')

  expect([container.get(savings).getState(), container.get(wallet).getState()]).toEqual([
    { cents: 100 },
    { cents: 0 },
  ])
  expect(seen).not.toHaveBeenCalled()
})

test('each scope has stores of its own', () => {
  const container = createTestContainer()
  container.createScope().get(withdraw).commit(10)
  expect(container.createScope().get(wallet).getState()).toEqual({ cents: 0 })
})

test('a change to two stores and the query cache is one render', async () => {
  const getCount = query({ name: 'count', key: () => ['count'], handle: () => 0 })
  const withdrawAndCount = transaction({
    name: 'withdrawAndCount',
    needs: { withdraw, cache: queryClient },
    commit(deps) {
      deps.withdraw.commit(10)
      updateCache<number>(deps.cache, ['count'], (count) => count + 1)
    },
  })
  const renders: unknown[] = []
  const { container } = renderUnit(() =>
    renders.push([
      useStoreState(savings).cents,
      useStoreState(wallet).cents,
      useQueryUseCase(getCount, undefined).data,
    ]),
  )
  await waitFor(() => expect(renders.at(-1)).toEqual([100, 0, 0]))
  renders.length = 0

  await act(async () => container.get(withdrawAndCount).commit())

  expect(renders).toEqual([[90, 10, 1]])
})
