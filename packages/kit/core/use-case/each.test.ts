import { afterEach, expect, test, vi } from 'vitest'
import { AppError, forEachOf } from '#core'
import { tryEach } from './each'

afterEach(() => vi.useRealTimers())

const hundred = Array.from({ length: 100 }, (_, at) => ({ name: String(at) }))

test.each([
  ['abc', 'a, b, c: Locked.'],
  ['abcd', 'Locked. (a, b, c, d)'],
])('a failure names each of %s, and its cause comes first where they are many', async (names, message) => {
  const items = Array.from(names, (name) => ({ name }))
  const refuse = () => Promise.reject(new AppError('conflict', { message: 'Locked.' }))

  await expect(forEachOf(items, refuse)).rejects.toMatchObject({ message })
})

test.each(['offline', 'unauthenticated'] as const)(
  'when every call is %s, it gives up early and says so',
  async (kind) => {
    const work = vi.fn(() => Promise.reject(new AppError(kind)))
    await expect(forEachOf(hundred, work)).rejects.toMatchObject({
      kind,
      message: expect.stringMatching(/^Stopped after \d+ of 100/),
    })
    expect(work.mock.calls.length).toBeLessThan(20)
  },
)

test('a 429 with no header holds back every request, for longer each time', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'], now: 0 })
  const times: number[] = []
  const done = tryEach([1], async () => {
    if (times.push(Date.now()) < 4) throw new AppError('rate-limited')
  })
  await vi.waitFor(() => expect(times).not.toEqual([]))
  await vi.runAllTimersAsync()

  expect(await done).toMatchObject({ done: [1] })
  expect(times.map((time) => time - times[0]!)).toEqual([0, 1000, 3000, 7000])
})

test('a stop during such a wait leaves the item untried', async () => {
  const stopper = new AbortController()
  const limited = Object.assign(new AppError('rate-limited'), { retryAfter: '3600' })
  const work = vi.fn(() => Promise.reject(limited))
  const done = tryEach([1], work, { signal: stopper.signal })
  await vi.waitFor(() => expect(work).toHaveBeenCalled())
  stopper.abort()
  expect(await done).toEqual({ done: [], failed: [], untried: [1] })
})
