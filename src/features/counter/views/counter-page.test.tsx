import { act, screen, waitFor } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { AppError } from '@/core'
import { type Deferred, deferred, renderApp, stub } from '@/testing'
import { aCount } from '../entities/counter.mother'
import { counterGateway } from '../gateways/counter.gateway'

const count = () => screen.getByRole('status', { name: 'Count' }).textContent

test.each([
  [aCount.positive, 'Positive'],
  [aCount.zero, 'Zero'],
  [aCount.negative, 'Negative'],
])('it shows no value until the server answers %i, which is %s', async (value, word) => {
  const answer = deferred<number>()
  await renderApp('/counter', [stub(counterGateway, { getCount: () => answer.promise })])
  expect(count()).toBe('‒')
  expect(screen.queryByText('Zero')).not.toBeInTheDocument()

  await act(async () => answer.resolve(value))

  expect(count()).toBe(String(value))
  expect(screen.getByText(word)).toBeVisible()
})

test('ten quick clicks raise the count by ten, and it never steps back', async () => {
  let value = 0
  const answers: Deferred<void>[] = []
  async function increment() {
    const [result, answer] = [++value, deferred()]
    answers.push(answer)
    await answer.promise
    return result
  }
  const { user } = await renderApp('/counter', [stub(counterGateway, { getCount: async () => 0, increment })])

  for (let click = 0; click < 10; click++) await user.click(screen.getByRole('button', { name: 'Increment' }))
  const shown = []
  while (answers.length > 0) {
    // The newest request is always answered first.
    await act(async () => answers.pop()!.resolve())
    shown.push(Number(count()))
  }

  expect(shown).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
})

test('a load that answers after a change does not undo it', async () => {
  const load = deferred<number>()
  const { user } = await renderApp('/counter', [
    stub(counterGateway, { getCount: () => load.promise, increment: async () => 6 }),
  ])

  await user.click(screen.getByRole('button', { name: 'Increment' }))
  await act(async () => load.resolve(5))

  expect(count()).toBe('6')
})

test('a failed load says why, and can be tried again', async () => {
  const getCount = vi.fn().mockRejectedValue(new AppError('timeout'))
  const { user } = await renderApp('/counter', [stub(counterGateway, { getCount })])
  expect(await screen.findByRole('alert')).toHaveTextContent('took too long')
  expect(count()).toBe('‒')
  expect(screen.queryByText('Zero')).not.toBeInTheDocument()

  getCount.mockResolvedValue(7)
  await user.click(screen.getByRole('button', { name: 'Try again' }))

  await waitFor(() => expect(count()).toBe('7'))
  expect(screen.queryByRole('alert')).not.toBeInTheDocument()
})
