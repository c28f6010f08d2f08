import { expect, onTestFinished, test, vi } from 'vitest'
import { config, gateway, service, simulationStore } from '#core'
import { createTestContainer, stub } from '#testing'

const side = (name: string) =>
  service({ name, lifetime: 'singleton', create: () => ({ whoAreYou: async () => name }) })
const named = (name: string) => gateway({ name, remote: side('remote'), inMemory: side('memory') })

test('each gateway takes the side that the settings give it', async () => {
  const container = createTestContainer([
    stub(config, { gateways: { default: 'remote', exceptions: { b: 'memory' } }, memoryLatencyMs: 0 }),
  ])
  expect(await container.get(named('a')).whoAreYou()).toBe('remote')
  expect(await container.get(named('b')).whoAreYou()).toBe('memory')
})

test('an in-memory gateway answers after the latency', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const container = createTestContainer()
  container.get(simulationStore).setState({ latencyMs: 200 })
  const answered = vi.fn()

  void container.get(named('a')).whoAreYou().then(answered)

  await vi.advanceTimersByTimeAsync(199)
  expect(answered).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  expect(answered).toHaveBeenCalled()
})

test.each([
  ['once', ['timeout', 'memory']],
  ['always', ['timeout', 'timeout']],
] as const)('a fault that is injected %s gives %j', async (times, answers) => {
  const container = createTestContainer()
  container
    .get(simulationStore)
    .setState({ faults: [{ gateway: 'a', method: 'whoAreYou', kind: 'timeout', times }] })
  const ask = () =>
    container
      .get(named('a'))
      .whoAreYou()
      .catch((error) => error.kind)

  expect([await ask(), await ask()]).toEqual(answers)
})
