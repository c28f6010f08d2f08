import { expect, test, vi } from 'vitest'
import { command, override, type Reporter, reporter, service, settle, useCaseService } from '@/core'
import { createTestContainer } from '@/testing'

const tracker = { captureException: vi.fn() }

const trackerReporter = service({
  name: 'reporter.tracker',
  lifetime: 'singleton',
  create: (): Reporter => ({
    report: (error, source) => tracker.captureException(error, { tags: { source, kind: error.kind } }),
  }),
})

test('the tracker hears of a bug', async () => {
  const useCases = createTestContainer([override(reporter, trackerReporter)]).get(useCaseService)

  await settle(
    useCases.execute(command({ name: 'broken', handle: () => Promise.reject(new TypeError()) }), undefined),
  )

  expect(tracker.captureException).toHaveBeenCalledWith(expect.any(Error), {
    tags: { source: 'broken', kind: 'unexpected' },
  })
})
