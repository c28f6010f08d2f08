import { act, render } from '@testing-library/react'
import { Profiler } from 'react'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import {
  AppError,
  command,
  ContainerProvider,
  gateway,
  middlewareStore,
  service,
  settle,
  store,
  timingMiddleware,
  transaction,
  useCaseService,
  useStoreState,
} from '#core'
import { createTestContainer, deferred } from '#testing'
import { Launcher } from './launcher'
import { ownTimes, recordTimeline } from './timeline'

const notes = store({ name: 'notes', initial: { count: 0 } })
const count = transaction({
  name: 'count',
  needs: { notes },
  commit: (deps) => deps.notes.setState((state) => ({ count: state.count + 1 })),
})
const note = command({ name: 'note', needs: { count }, handle: (deps) => deps.count.commit() })

function setUp() {
  const container = createTestContainer()
  const timeline = recordTimeline(container)
  return { container, useCases: container.get(useCaseService), entries: () => timeline.getState().entries }
}

test('overlapping calls keep their own input, outcome and effects, with secrets masked', async () => {
  const answers = [deferred(), deferred()]
  const side = service({
    name: 'mail.side',
    lifetime: 'singleton',
    create: () => ({ send: (id: number) => answers[id]!.promise }),
  })
  const send = command({
    name: 'send',
    input: v.object({ id: v.number(), token: v.string() }),
    needs: { mail: gateway({ name: 'mail', remote: side, inMemory: side }), count },
    async handle(deps, { id }) {
      await deps.mail.send(id)
      deps.count.commit()
    },
  })
  const { useCases, entries } = setUp()

  const calls = [0, 1].map((id) => settle(useCases.execute(send, { id, token: 'hunter2' })))
  await vi.waitFor(() =>
    expect(entries().map(({ effects }) => effects[0]?.status)).toEqual(['running', 'running']),
  )
  answers[1]!.resolve()
  await calls[1]
  answers[0]!.reject(new AppError('conflict'))
  await calls[0]

  expect(entries()).toMatchObject([
    { input: { id: 1 }, status: 'done', effects: [{ name: 'mail.send', status: 'done' }, { name: 'count' }] },
    { input: { id: 0 }, status: 'failed', effects: [{ name: 'mail.send', status: 'conflict' }] },
  ])
  expect(JSON.stringify(entries())).not.toContain('hunter2')
})

test('it times each middleware, and follows a list that changes', async () => {
  const { container, useCases, entries } = setUp()

  container
    .get(middlewareStore)
    .setState(({ chain }) => ({ chain: chain.filter((recipe) => recipe !== timingMiddleware) }))
  await useCases.execute(note, undefined)

  expect(
    ownTimes(entries()[0]!)
      .map(({ step }) => step)
      .join(),
  ).toMatch(/^log,error,.*,cache,handler$/)
})

test('it keeps the last 500', async () => {
  const { useCases, entries } = setUp()
  for (let call = 0; call < 502; call++) await useCases.execute(note, undefined)
  expect([entries().length, entries()[0]?.id, entries().at(-1)?.id]).toEqual([500, 502, 3])
})

test('with the panel closed, nothing renders more often than without it', async () => {
  async function renders(hasDevtools: boolean) {
    const container = createTestContainer()
    const Count = () => useStoreState(notes).count
    const onRender = vi.fn()
    const host = { container, scope: () => container, restart() {} }
    render(
      <Profiler id="app" onRender={onRender}>
        <ContainerProvider container={container}>
          <Count />
        </ContainerProvider>
        {hasDevtools && <Launcher host={host} timeline={recordTimeline(container)} />}
      </Profiler>,
    )
    await act(() => container.get(useCaseService).execute(note, undefined))
    return onRender.mock.calls.length
  }

  expect([await renders(true), await renders(false)]).toEqual([2, 2])
})
